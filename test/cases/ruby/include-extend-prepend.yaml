- name: all-three
  code: |
    class A
      include B
      extend C::D
      prepend(E)
    end
  expect: fires
  marks: [ include, extend, prepend ]
  severity: hover

- name: extend-self
  code: |
    module A
      extend self
    end
  expect: fires
  marks: [ extend ]

- name: with-receiver
  code: |
    String.prepend(Patch)
    base.extend ClassMethods
    singleton_class.prepend Patch
  expect: fires
  marks: [ prepend, extend, prepend ]

- name: computed-module
  code: |
    include Rails.application.routes.url_helpers
  expect: fires
  marks: [ include ]

- name: matcher
  code: |
    expect(list).to include(Admin)
  expect: silent

- name: string-prepend
  code: |
    path.prepend(ROOT)
    name.prepend("x")
  expect: silent

- name: predicate
  code: |
    list.include?(Admin)
  expect: silent
