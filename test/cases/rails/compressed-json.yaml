- name: column in a table block
  code: |
    create_table(:events) { |t| t.binary :payload, null: false }
  expect: fires
  marks:
    - binary

- name: type as an argument
  code: |
    t.column :payload, :binary
    change_column(:events, :body, :binary)
  expect: fires
  marks:
    - :binary
    - :binary

- name: subclass of the binary type
  code: |
    class Packed < ActiveModel::Type::Binary
    end
  expect: fires
  marks:
    - Binary

- name: type that calls itself binary
  code: |
    class Packed < ActiveRecord::Type::Value
      def type
        :binary
      end
    end
  expect: fires
  marks:
    - :binary

- name: other uses of the word
  code: |
    fixture_file_upload("a.png", "image/png", :binary)
    Encoding::BINARY
    file.binary
    t.column :binary, :boolean
  expect: silent
