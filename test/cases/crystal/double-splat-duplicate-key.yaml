- name: several lines
  file: src/app.cr
  code: |
    fetch(
      **opts,
      a: 1
    )
  expect: fires
  marks:
    - "**opts"

- name: no parentheses
  file: src/app.cr
  code: |
    fetch **options, a: 1
  expect: fires
  marks:
    - "**options"

- name: look-alikes
  file: src/app.cr
  code: |
    def a(**options, &block)
      b(**options.merge(a: 1))
      c(x**y, a: 1)
      # b(**options, a: 1)
    end
  expect: silent

- name: Ruby allows it
  code: |
    fetch(**options, a: 1)
  expect: silent
