- name: SQL file
  file: db/query.sql
  code: |
    SELECT 1 WHERE to_tsvector(body) @@ websearch_to_tsquery ('a');
  expect: fires
  marks:
    - to_tsvector
    - websearch_to_tsquery

- name: where string
  code: |
    where("search @@ plainto_tsquery(?)", text)
  expect: fires
  marks:
    - plainto_tsquery

- name: index expression
  code: |
    add_index :posts, "to_tsvector('english', body)", using: :gin
  expect: fires
  marks:
    - to_tsvector

- name: generated column
  code: |
    t.virtual :search, type: :tsvector, as: "to_tsvector('english', body)", stored: true
  expect: fires
  marks:
    - to_tsvector

- name: Ruby method and comment
  code: |
    # to_tsvector(body)
    to_tsquery(text)
  expect: silent

- name: Ruby method in an interpolation
  code: |
    where("a = #{to_tsquery(text)}")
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
    where("a @@ to_tsquery(?)", text)
  expect: silent
