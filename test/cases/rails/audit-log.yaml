- name: both constants
  code: |
    include ::Recorder::Observer
    Recorder::Revision.last
  expect: fires
  marks:
    - Observer
    - Revision

- name: another namespace
  code: |
    Audio::Recorder::Observer.new
  expect: silent

- name: without the gem
  project:
    Gemfile.lock: |
      GEM
        specs:
          rack (3.0.0)
  code: |
    Recorder::Revision.last
  expect: silent
