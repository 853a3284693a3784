- name: kdf
  code: |
    OpenSSL::KDF.pbkdf2_hmac(password, **settings)
  expect: fires
  marks: [ pbkdf2_hmac ]
  severity: hover

- name: gem
  code: |
    PBKDF2.new(password: password)
  expect: fires
  marks: [ PBKDF2 ]

- name: prefix
  code: |
    stored.start_with?("pbkdf2_sha256$")
  expect: fires
  marks: [ pbkdf2_sha256$ ]

- name: comment
  code: |
    # pbkdf2 was here
    BCrypt::Password.create(password)
  expect: silent
