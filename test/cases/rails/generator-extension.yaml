- name: Base
  code: |
    class AGenerator < ::Rails::Generators::Base
      def run
        1
      end
    end
  expect: fires
  marks:
    - Base

- name: NamedBase
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      def run
        1
      end
    end
  expect: fires
  marks:
    - NamedBase

- name: not a superclass
  code: |
    Rails::Generators::Base.include(Extras)
  expect: silent

- name: a test case
  code: |
    class ATest < Rails::Generators::TestCase
      def run
        1
      end
    end
  expect: silent
