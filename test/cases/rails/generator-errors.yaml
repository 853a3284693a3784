- name: ways to write the message
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      def run
        raise "no #{name}" unless ok?
        raise('no')
        fail "a" "b"
        raise "a" + b
        raise <<~TEXT.squish
          no
        TEXT
      end
    end
  expect: fires
  marks:
    - raise
    - raise
    - fail
    - raise
    - raise

- name: a private helper
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      private

      def check
        raise "no"
      end
    end
  expect: fires
  marks:
    - raise

- name: raised from a rescue
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      def run
        work
      rescue => error
        raise "no"
      end
    end
  expect: fires
  marks:
    - raise

- name: a rescue of something else
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      def run
        raise "no"
      rescue Errno::ENOENT
        nil
      end
    end
  expect: fires
  marks:
    - raise

- name: an error class
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      def run
        raise Thor::Error, "no"
        raise Rails::Generators::Error.new("no")
        raise
      end
    end
  expect: silent

- name: rescued by its caller
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      def run
        check
      rescue => error
        say error.message
      end

      def check
        raise "no"
      end
    end
  expect: silent

- name: a class method
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      def self.next_migration_number(_)
        raise "implement me"
      end
    end
  expect: silent

- name: a nested class
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      class Parser
        def run
          raise "no"
        end
      end
    end
  expect: silent

- name: code that it writes
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      def run
        create_file "a.rb", <<~RUBY
          raise "todo"
        RUBY
      end
    end
  expect: silent

- name: its own fail
  code: |
    class ServiceGenerator < Rails::Generators::NamedBase
      def run
        fail "no"
      end

      def fail(text) = abort(text)
    end
  expect: silent

- name: other things called generators
  code: |
    class TokenGenerator
      def run
        raise "no"
      end
    end
    class PdfGenerator < BaseGenerator
      def run
        raise "no"
      end
    end
  expect: silent
