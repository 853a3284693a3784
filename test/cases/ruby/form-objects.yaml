- name: subclass
  code: |
    class A < Reform::Form
    end
  expect: fires
  marks: [ Form ]
  severity: hover

- name: rooted
  code: |
    class A < ::Reform::Form
    end
  expect: fires
  marks: [ Form ]

- name: other-form
  code: |
    class A < Tax::Form
    end
  expect: silent

- name: no-gem
  code: |
    class A < Reform::Form
    end
  expect: silent
  project:
    Gemfile.lock: |
      GEM
        specs:
          rake (13.0.6)
