- name: rename
  code: |
    rename_column :users, :a, :b
  expect: fires
  marks:
    - rename_column

- name: SQL file
  file: db/query.sql
  code: |
    UPDATE a SET b = JSONB_SET(b, '{c}', '1');
  expect: fires
  marks:
    - JSONB_SET

- name: update_all
  code: |
    User.update_all("prefs = jsonb_set(prefs, '{a}', '1')")
  expect: fires
  marks:
    - jsonb_set

- name: SQL comment in a heredoc
  code: |
    execute <<~SQL
      -- jsonb_set(a)
      SELECT 1
    SQL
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
    rename_column :users, :a, :b
  expect: silent
