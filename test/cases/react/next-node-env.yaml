- name: either side
  severity: warning
  code: |
    const a = 'staging' !== process.env.NODE_ENV;
    const b = process.env['NODE_ENV'] == 'qa';
  expect: fires
  marks:
    - NODE_ENV
    - NODE_ENV

- name: switch
  code: |
    switch (process.env.NODE_ENV) { case 'production': break; case 'staging': break; }
  expect: fires
  marks:
    - NODE_ENV

- name: list
  code: |
    ['staging', 'production'].includes(process.env.NODE_ENV);
  expect: fires
  marks:
    - NODE_ENV

- name: variable with a fallback
  file: src/sample.ts
  code: |
    const env = (process.env.NODE_ENV as string) || 'development';
    export const isStaging = env === 'staging';
  expect: fires
  marks:
    - NODE_ENV

- name: destructured
  code: |
    const { NODE_ENV } = process.env;
    if (NODE_ENV === 'staging') go();
  expect: fires
  marks:
    - NODE_ENV

- name: shorthand in the configuration
  file: next.config.ts
  code: |
    const config: NextConfig = { env: { API_URL, NODE_ENV } };
  expect: fires
  marks:
    - NODE_ENV

- name: read in the configuration
  file: next.config.js
  code: |
    module.exports = { env: { APP_ENV: process.env.NODE_ENV }, publicRuntimeConfig: { NODE_ENV: 'a' } };
  expect: silent

- name: process manager
  file: ecosystem.config.js
  code: |
    module.exports = { apps: [{ env: { NODE_ENV: 'production' } }] };
  expect: silent

- name: standard values
  code: |
    process.env.NODE_ENV === 'test' || typeof process.env.NODE_ENV === 'string';
  expect: silent

- name: fallback for a variable of your own
  code: |
    const env = process.env.APP_ENV || process.env.NODE_ENV;
    if (env === 'staging') go();
  expect: silent

- name: not Next.js
  project:
    package.json: '{"dependencies":{"express":"^4.0.0"}}'
  code: |
    process.env.NODE_ENV === 'staging';
  expect: silent
