- name: URLs
  code: |
    wicked_pdf_image_tag "https://example.com/a.png", width: 5
    wicked_pdf_image_tag(user.avatar_url)
    helpers.wicked_pdf_image_tag(url_for(logo))
    wicked_pdf_image_tag logo.url(:thumb)
  expect: fires
  marks:
    - wicked_pdf_image_tag
    - wicked_pdf_image_tag
    - wicked_pdf_image_tag
    - wicked_pdf_image_tag

- name: Haml
  file: a.pdf.haml
  code: |
    = wicked_pdf_image_tag logo.url
  expect: fires
  marks:
    - wicked_pdf_image_tag

- name: Slim
  file: a.pdf.slim
  code: |
    = wicked_pdf_image_tag("https://example.com/a.png")
  expect: fires
  marks:
    - wicked_pdf_image_tag

- name: local files
  code: |
    wicked_pdf_image_tag "curl.png", alt: logo.url
  expect: silent

- name: a local file in Haml
  file: a.pdf.haml
  code: |
    = wicked_pdf_image_tag "curl.png", alt: logo.url
  expect: silent

- name: a version without the helper
  project:
    Gemfile.lock: |
      GEM
        specs:
          wicked_pdf (1.4.0)
  code: |
    wicked_pdf_image_tag logo.url
  expect: silent
