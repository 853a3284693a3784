- name: no arguments
  code: |
    class Post < ApplicationRecord
      acts_as_taggable
    end
  expect: fires
  marks:
    - acts_as_taggable

- name: contexts
  code: |
    acts_as_taggable_on :skills, :interests
  expect: fires
  marks:
    - acts_as_taggable_on

- name: already an array
  code: |
    acts_as_taggable_array_on :tags
  expect: silent

- name: definition and comment
  code: |
    # acts_as_taggable
    def self.acts_as_taggable
    end
  expect: silent

- name: MySQL project
  project:
    Gemfile.lock: |
      GEM
        specs:
          mysql2 (0.5.6)
          rails (7.1.3)
          acts-as-taggable-on (10.0.0)
  code: |
    acts_as_taggable
  expect: silent
