- name: a pipeline
  file: src/app.cr
  code: |2
      pipeline :web, :auth do
      end
  expect: fires
  marks:
    - pipeline

- name: a handler
  file: src/app.cr
  code: |
    include HTTP::Handler
  expect: fires
  marks:
    - HTTP::Handler

- name: look-alikes
  file: src/app.cr
  code: |
    pipeline = redis.pipeline
    pipeline : Pipeline
    # include HTTP::Handler
  expect: silent
