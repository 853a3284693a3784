- name: readers
  file: src/app.cr
  code: |
    CSV.new(io)
    rows = ::CSV.parse text
  expect: fires
  marks:
    - CSV.new
    - CSV.parse

- name: look-alikes
  file: src/app.cr
  code: |
    CSV.build { }
    MyCSV.new
    # CSV.new(io)
  expect: silent

- name: Ruby
  code: |
    CSV.new(io)
  expect: silent
