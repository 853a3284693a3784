- name: marks the name
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      def run
        say 1
      end
    end
  expect: fires
  marks:
    - ServiceGenerator

- name: a comment stays with its method
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      # Writes it 🎉
      def run; end
    end
  expect: fix
  fixed: |
    class ServiceGenerator < Rails::Generators::NamedBase
      desc "Creates the service files"

      # Writes it 🎉
      def run; end
    end
  safe: false

- name: a comment on the class line stays there
  code: |
    class ServiceGenerator < ::Rails::Generators::Base # :nodoc:
    end
  expect: fix
  fixed: |
    class ServiceGenerator < ::Rails::Generators::Base # :nodoc:
      desc "Creates the service files"
    end
  safe: false

- name: CRLF and tabs
  code: "class ServiceGenerator < Rails::Generators::Base\r

    \tdef run; end\r

    end\r\n"
  expect: fix
  fixed: "class ServiceGenerator < Rails::Generators::Base\r

    \tdesc \"Creates the service files\"\r

    \r

    \tdef run; end\r

    end\r\n"
  safe: false

- name: no second blank line
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase

      def run; end
    end
  expect: fix
  fixed: |
    class ServiceGenerator < Rails::Generators::NamedBase
      desc "Creates the service files"

      def run; end
    end
  safe: false

- name: namespaces and acronyms
  code: |
    module Shop
      class Admin::APIClientGenerator < Rails::Generators::Base
      end
    end
  expect: fix
  fixed: |
    module Shop
      class Admin::APIClientGenerator < Rails::Generators::Base
        desc "Creates the api client files"
      end
    end
  safe: false

- name: a class on one line
  code: |
    class ServiceGenerator < Rails::Generators::Base; end
  expect: no-fix
  marks:
    - ServiceGenerator

- name: the desc of an option is not the generator's
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      class_option :a, desc: "A"
    end
  expect: fires
  marks:
    - ServiceGenerator

- name: a desc in a comment, a query or another class
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      # desc "x"
      def run
        table[:id].desc
      end
    end
    class OtherGenerator < Rails::Generators::Base
      desc "x"
    end
  expect: fires
  marks:
    - ServiceGenerator

- name: templates beside the file
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      source_root File.expand_path("../templates", __FILE__)
    end
  expect: fires
  marks:
    - ServiceGenerator

- name: a desc
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      desc "x"
    end
  expect: silent

- name: a heredoc desc
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      desc <<~TEXT
        x
      TEXT
    end
  expect: silent

- name: a desc method
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      def self.desc(*) = "x"
    end
  expect: silent

- name: a desc method in the singleton class
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      class << self
        def desc(*) = "x"
      end
    end
  expect: silent

- name: a USAGE file
  file: lib/generators/service/service_generator.rb
  project:
    lib/generators/service/USAGE: |
      Creates a service.
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      def run
        say 1
      end
    end
  expect: silent

- name: templates elsewhere may have a USAGE file
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      source_root File.expand_path("service/templates", __dir__)
    end
  expect: silent

- name: abstract classes
  code: |
    class Base < Rails::Generators::Base
      def run
        1
      end
    end
    class ApplicationGenerator < Rails::Generators::Base
      def run
        1
      end
    end
  expect: silent

- name: another kind of generator
  code: |
    class SiteGenerator < Jekyll::Generators::Base
      def run
        1
      end
    end
  expect: silent

- name: no Rails
  project:
    Gemfile.lock: |
      GEM
        specs:
          rack (3.0.0)
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      def run
        1
      end
    end
  expect: silent
