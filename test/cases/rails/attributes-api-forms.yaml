- name: type instance
  code: |
    attribute :price, MoneyType.new
  expect: fires
  marks:
    - attribute

- name: registered type with options
  code: |
    attribute(:price, :money, default: 0)
  expect: fires
  marks:
    - attribute

- name: ERB
  file: app/views/a/_form.html.erb
  code: |
    <%= f.fields_for :size do |s| %>
    <% end %>
  expect: fires
  marks:
    - fields_for

- name: Haml
  file: app/views/a/_form.html.haml
  code: |
    = f.fields_for :size do |s|
  expect: fires
  marks:
    - fields_for

- name: Slim
  file: app/views/a/_form.html.slim
  code: |
    div
      = f.fields_for :size do |s|
  expect: fires
  marks:
    - fields_for

- name: built-in types
  code: |
    attribute :age, :integer, default: 1
    attribute :on, ActiveModel::Type::Boolean.new
    attribute :name
    attribute :a, default: Foo.new
  expect: silent

- name: other libraries
  code: |
    attribute :name, Types::String
    attribute :name, key: :title
    node.attribute(:a, :b)
    attribute :used, :active, :disabled
  expect: silent
