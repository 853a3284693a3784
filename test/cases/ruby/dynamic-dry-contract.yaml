- name: subclass
  code: |
    class A < Dry::Validation::Contract
    end
  expect: fires
  marks: [ Contract ]
  severity: hover

- name: anonymous
  code: |
    Class.new(::Dry::Validation::Contract)
  expect: fires
  marks: [ Contract ]

- name: build
  code: |
    Dry::Validation::Contract.build { params {} }
  expect: fires
  marks: [ Contract ]

- name: shorthand
  code: |
    Dry::Validation.Contract do
      params {}
    end
  expect: fires
  marks: [ Contract ]

- name: other-contract
  code: |
    class A < Legal::Contract
    end
  expect: silent

- name: no-gem
  code: |
    class A < Dry::Validation::Contract
    end
  expect: silent
  project:
    Gemfile.lock: |
      GEM
        specs:
          rake (13.0.6)
