- name: association
  code: |
    belongs_to :owner, polymorphic: true
  expect: fires
  marks:
    - polymorphic

- name: migration with hash rockets
  code: |
    t.references :owner, :polymorphic => true
  expect: fires
  marks:
    - :polymorphic

- name: parent, options in either order
  code: |
    has_many :notes, as: :owner, dependent: :destroy
    has_one :logo,
      dependent: :delete,
      as: :owner
  expect: fires
  marks:
    - dependent
    - dependent

- name: ordinary associations
  code: |
    has_many :notes, dependent: :destroy
    has_many :notes, as: :owner
    belongs_to :a, polymorphic: false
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
    belongs_to :owner, polymorphic: true
  expect: silent
