- name: bind value
  code: |
    scope :tagged, ->(tag) { where("? = ANY(tags)", tag) }
  expect: fires
  marks:
    - ANY
  severity: hint

- name: named bind, lower case
  code: |
    where("live AND :tag = any (posts.tags)", tag: tag)
  expect: fires
  marks:
    - any
  severity: hint

- name: array of conditions
  code: |
    where(['? = ANY(tags)', tag])
  expect: fires
  marks:
    - ANY
  severity: hint

- name: interpolations
  code: |
    where("#{quote(tag)} = ANY(#{table_name}.tags)")
  expect: fires
  marks:
    - ANY
  severity: hint

- name: escaped quotes
  code: |
    where("? = ANY(\"posts\".\"tags\")", tag)
  expect: fires
  marks:
    - ANY
  severity: hint

- name: escaped line break ends a comment
  code: |
    execute("SELECT 1 FROM a -- why\nWHERE 'x' = ANY(tags)")
  expect: fires
  marks:
    - ANY
  severity: hint

- name: continued string
  code: |
    where("live " \
      "AND ? = ANY(tags)", tag)
  expect: fires
  marks:
    - ANY
  severity: hint

- name: branch of a ternary
  code: |
    where(exact ? "name = ?" : "? = ANY(aliases)", name)
  expect: fires
  marks:
    - ANY
  severity: hint

- name: variable named as SQL
  code: |
    tag_sql = "? = ANY(tags)"
  expect: fires
  marks:
    - ANY
  severity: hint

- name: heredoc with CRLF and emoji
  code: "find_by_sql(<<~SQL.squish)\r

    \  SELECT '🎉' FROM a\r

    \  WHERE 'x' = ANY(tags)\r

    SQL\r\n"
  expect: fires
  marks:
    - ANY
  severity: hint

- name: heredoc with another name
  code: |
    where(<<~COND, tag)
      ? = ANY(tags)
    COND
  expect: fires
  marks:
    - ANY
  severity: hint

- name: percent string
  code: |
    where(%q('x' = ANY(tags)))
  expect: fires
  marks:
    - ANY
  severity: hint

- name: ERB
  file: app/views/a/b.html.erb
  code: |
    <%= Post.where("? = ANY(tags)", tag).count %>
  expect: fires
  marks:
    - ANY
  severity: hint

- name: casts, functions and parentheses
  file: db/query.sql
  code: |
    SELECT 1 FROM a WHERE ($1::text = ANY(tags) OR lower($2) = ANY(tags)) AND 7 = ANY(ids);
  expect: fires
  marks:
    - ANY
    - ANY
    - ANY
  severity: hint

- name: list on the right
  file: db/query.sql
  code: |
    SELECT 1 FROM a WHERE id = ANY($1) OR id = ANY(ARRAY[1]) OR 1 = ANY(SELECT id FROM b) OR 'a' = ANY('{a}') OR 'a' = ANY(current_schemas(true));
  expect: silent

- name: bound list in Ruby
  code: |
    where("id = ANY(?)", ids).where("id = ANY(:ids)", ids: ids).where("id = ANY(#{ids})")
  expect: silent

- name: not SQL
  code: |
    puts "1 = any(thing)"
    where("note = ?", "1 = ANY(tags)")
  expect: silent

- name: comments
  file: db/query.sql
  code: |
    -- WHERE 'a' = ANY(tags)
    /* WHERE 'a' = ANY(tags) */
  expect: silent

- name: negated by Active Record
  code: |
    where.not("? = ANY(tags)", tag)
  expect: no-diagnostic

- name: join
  file: db/query.sql
  code: |
    SELECT 1 FROM a JOIN tags ON tags.id = ANY(a.tag_ids);
  expect: no-diagnostic

- name: no index could help
  file: db/query.sql
  code: |
    SELECT 'a' = ANY(tags) FROM a WHERE NOT ('b' = ANY(tags));
    ALTER TABLE a ADD CHECK ('a' = ANY(tags));
    IF 'a' = ANY(roles) THEN
  expect: no-diagnostic

- name: generated structure
  file: db/structure.sql
  code: |
    CREATE VIEW v AS SELECT 1 FROM a WHERE ('a'::text = ANY (a.tags));
  expect: no-diagnostic

- name: MySQL project
  project:
    Gemfile.lock: |
      GEM
        specs:
          mysql2 (0.5.6)
          rails (7.1.3)
          acts-as-taggable-on (10.0.0)
  code: |
    where("? = ANY(tags)", tag)
  expect: silent
