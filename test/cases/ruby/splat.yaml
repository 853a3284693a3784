- name: parameter
  code: |
    def log(*lines); end
  expect: fires
  marks: [ "*" ]
  severity: hover

- name: argument
  code: |
    log(*lines)
  expect: fires
  marks: [ "*" ]

- name: anonymous
  code: |
    def log(*); end
  expect: fires
  marks: [ "*" ]

- name: block-parameter
  code: |
    rows.each { |head, *rest| head }
  expect: fires
  marks: [ "*" ]

- name: product-inside
  code: |
    log(*pad(2 * 3))
  expect: fires
  marks: [ "*" ]

- name: product
  code: |
    area = width * height
  expect: silent

- name: double-splat
  code: |
    def log(**details); end
  expect: silent

- name: text
  code: |
    glob("*.rb")
  expect: silent
