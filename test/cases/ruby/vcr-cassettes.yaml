- name: stub
  code: |
    stub_request(:get, url).to_return(status: 200)
  expect: fires
  marks: [ stub_request ]
  severity: hover

- name: qualified
  code: |
    WebMock.stub_request :post, url
  expect: fires
  marks: [ stub_request ]

- name: cassette
  code: |
    VCR.use_cassette("a") { fetch }
  expect: fires
  marks: [ VCR ]

- name: look-alikes
  code: |
    stub_const("VCR", 1)
    VCRPlayer.new
  expect: silent

- name: no-gem
  code: |
    stub_request(:get, url)
    VCR.eject_cassette
  expect: silent
  project:
    Gemfile.lock: |
      GEM
        specs:
          rake (13.0.6)
