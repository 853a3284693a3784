- name: constants
  code: |
    Sidekiq::Stats::History.new(2)
    ::Sidekiq::Queue.all
  expect: fires
  marks:
    - Stats
    - Queue

- name: look-alikes
  code: |
    Queue.new
    Sidekiq::Queues.clear_all
  expect: silent
