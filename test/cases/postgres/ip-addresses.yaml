- name: table block
  code: |
    create_table :users do |t|
      t.string :current_sign_in_ip, :last_sign_in_ip
      t.text "ip_address", null: false
    end
  expect: fires
  marks:
    - :current_sign_in_ip
    - :last_sign_in_ip
    - '"ip_address"'
  severity: hint

- name: another block variable
  code: |
    change_table(:users) { |users| users.column :remote_addr, :string }
  expect: fires
  marks:
    - :remote_addr
  severity: hint

- name: add_column
  code: |
    add_column :logins, :ip, :string, limit: 45
  expect: fires
  marks:
    - :ip
  severity: hint

- name: two columns in SQL
  file: db/query.sql
  code: |
    CREATE TABLE a (
      id int,
      "source_ip" character varying(45) NOT NULL,
      dest_ip TEXT
    );
  expect: fires
  marks:
    - source_ip
    - dest_ip
  severity: hint

- name: ALTER TABLE in a heredoc
  code: |
    execute <<~SQL
      ALTER TABLE a ADD COLUMN IF NOT EXISTS blocked_ip varchar(45)
    SQL
  expect: fires
  marks:
    - blocked_ip
  severity: hint

- name: already inet
  code: |
    t.inet :ip
    add_column :a, :ip, :inet
    t.references :ip_address
  expect: silent

- name: names that only look alike
  code: |
    t.string :zip, :tip, :ship_address, :ip_country, :hashed_ip, :ip_address_digest, :encrypted_ip_address
  expect: silent

- name: such names in SQL
  file: db/query.sql
  code: |
    CREATE TABLE a (zip text, ship_address text, ip_country text, masked_client_ip text, ip text_range);
  expect: silent

- name: not a column
  code: |
    attribute :ip, :string
    pdf.text :ip
    t.string :kind, default: "ip"
    remove_column :a, :ip, :string
    add_column :ip, :note, :string
  expect: silent

- name: rollback
  code: |
    def down
      change_column :a, :ip, :string
    end
    reversible { |dir| dir.down { add_column :a, :ip, :text } }
  expect: silent

- name: function parameters
  file: db/query.sql
  code: |
    CREATE TABLE a (id int);
    CREATE FUNCTION f(id int, ip text) RETURNS TABLE (ip text) AS $$ SELECT ip $$ LANGUAGE sql;
  expect: silent

- name: MySQL dialect
  file: db/query.sql
  code: |
    CREATE TABLE a (ip varchar(45)) ENGINE=InnoDB;
  expect: silent

- name: generated schema
  file: db/schema.rb
  code: |
    create_table "a" do |t|
      t.string "ip"
    end
  expect: silent

- name: generated structure
  file: db/structure.sql
  code: |
    CREATE TABLE a (ip text);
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
    add_column :logins, :ip, :string
  expect: silent
