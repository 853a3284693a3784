- name: subclass
  code: |
    module V1
      class A < ::Grape::API
      end
    end
  expect: fires
  marks: [ API ]
  severity: hover

- name: entity
  code: |
    class A < Grape::Entity
    end
  expect: silent

- name: helpers-module
  code: |
    module A
      extend Grape::API::Helpers
    end
  expect: silent

- name: no-gem
  code: |
    class A < Grape::API
    end
  expect: silent
  project:
    Gemfile.lock: |
      GEM
        specs:
          rake (13.0.6)
