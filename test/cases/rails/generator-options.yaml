- name: name alone, parentheses, rockets and braces
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      class_option :a
      class_option("b", :type => :string)
      class_option :c, { type: :string }
    end
  expect: fires
  marks:
    - class_option
    - class_option
    - class_option

- name: an argument
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      argument :model, type: :string
    end
  expect: fires
  marks:
    - argument

- name: desc as a value or a name
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      class_option :desc, default: "desc"
    end
  expect: fires
  marks:
    - class_option

- name: a computed default
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      class_option :a, default: Shop.default
    end
  expect: fires
  marks:
    - class_option

- name: a superclass of the application's own
  code: |
    class JobGenerator < ApplicationGenerator
      class_option :a
    end
  expect: fires
  marks:
    - class_option

- name: USAGE covers arguments but not flags
  file: lib/generators/service/service_generator.rb
  project:
    lib/generators/service/USAGE: |
      Creates a service.
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      argument :a
      class_option :b
    end
  expect: fires
  marks:
    - class_option

- name: described in each style
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      class_option :a,
        desc: "A"
      class_option :b, :desc => "B"
      class_option :c, { "desc": "C" }
      argument :d, desc: "D"
    end
  expect: silent

- name: options from elsewhere
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      class_option :a, **SHARED
      class_option :b, SHARED
      class_option :c, shared.merge(type: :string)
      class_option :d, { **SHARED }
    end
  expect: silent

- name: a banner
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      argument :fields, type: :array, banner: "field:type"
    end
  expect: silent

- name: GraphQL arguments
  code: |
    class CreateUser < BaseMutation
      argument :id, type: :string
    end
  expect: silent

- name: another receiver
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      parser.argument :a
    end
  expect: silent
