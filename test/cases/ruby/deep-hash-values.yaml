- name: plain
  code: |
    errors.values.flatten
  expect: fires
  marks: [ flatten ]
  severity: hover

- name: safe-navigation
  code: |
    errors&.values&.flatten
  expect: fires
  marks: [ flatten ]

- name: multi-line
  code: |
    errors
      .values
      .flatten(1)
  expect: fires
  marks: [ flatten ]

- name: keys
  code: |
    errors.keys.flatten
  expect: silent

- name: with-argument
  code: |
    table.values(:a).flatten
  expect: silent

- name: local
  code: |
    values.flatten
  expect: silent
