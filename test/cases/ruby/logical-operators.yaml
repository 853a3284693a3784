- name: assigned
  code: |
    name = nickname || login
  expect: fires
  marks: [ "||" ]
  severity: hover

- name: returned
  code: |
    def city
      address && address.city
    end
  expect: fires
  marks: [ "&&" ]

- name: argument
  code: |
    greet(name || "you")
  expect: fires
  marks: [ "||" ]

- name: receiver
  code: |
    (tags || []).sort
  expect: fires
  marks: [ "||" ]

- name: block-result
  code: |
    users.map { |u| u.nick || u.login }
  expect: fires
  marks: [ "||" ]

- name: branch-result
  code: |
    x = ready ? a || b : c
  expect: fires
  marks: [ "||" ]

- name: before-rescue
  code: |
    def a
      b || c
    rescue Oops
      nil
    end
  expect: fires
  marks: [ "||" ]

- name: condition
  code: |
    go if a && (b || c)
  expect: silent

- name: loop-condition
  code: |
    while a || b
      step
    end
  expect: silent

- name: ternary-condition
  code: |
    x = a && b ? 1 : 2
  expect: silent

- name: negated
  code: |
    x = !(a || b)
  expect: silent

- name: dropped
  code: |
    def a
      valid? || raise(Oops)
      save
    end
  expect: silent

- name: or-assign
  code: |
    x ||= 1
  expect: silent
