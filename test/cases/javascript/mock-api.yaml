- name: import and require
  severity: hover
  code: |
    import jsf from 'json-schema-faker';
    const server = require("json-server");
  expect: fires
  marks:
    - "'json-schema-faker'"
    - '"json-server"'

- name: manifest
  file: package.json
  code: |
    { "scripts": { "mock": "json-server db.json" } }
  expect: fires
  marks:
    - json-server

- name: look-alikes
  code: |
    import auth from 'json-server-auth';
    log('json-server');
  expect: silent
