- name: jbuilder
  code: |
    get ":id", jbuilder: "show" do
    end
  expect: fires
  marks: [ jbuilder ]
  severity: hover

- name: rabl-rocket
  code: |
    post("/a", :rabl => "a") { create }
  expect: fires
  marks: [ :rabl ]

- name: env-key
  code: |
    env['api.tilt.template'] = 'a'
  expect: fires
  marks: [ api.tilt.template ]

- name: view-root
  code: |
    env['api.tilt.root'] = root
  expect: silent

- name: generator-option
  code: |
    config.generators.options(jbuilder: false)
  expect: silent

- name: no-gem
  code: |
    get "a", jbuilder: "a"
  expect: silent
  project:
    Gemfile.lock: |
      GEM
        specs:
          rake (13.0.6)
