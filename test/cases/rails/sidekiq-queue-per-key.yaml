- name: push
  code: |
    Sidekiq::Client.push("class" => Job, "args" => [])
  expect: fires
  marks:
    - push

- name: each style of key
  code: |
    Job.set(wait: 1, queue: name)
    Job.set(:queue => name)
    Job.set({ "queue" => name })
    Job.set(queue:)
  expect: fires
  marks:
    - set
    - set
    - set
    - set

- name: look-alikes
  code: |
    Job.set(wait: 1)
    redis.set("queue", 1)
    queue.push(1)
  expect: silent

- name: without the gem
  project:
    Gemfile.lock: |
      GEM
        specs:
          rack (3.0.0)
  code: |
    Job.set(queue: "a")
  expect: silent
