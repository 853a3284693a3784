- name: query keeps plus
  why: For ?phone=+4412 this gives '+4412'; URLSearchParams gives ' 4412', and it also decodes %xx.
  report: ampproject/amphtml#24626
  code: |
    function phoneFromQuery() {
      const pairs = location.search.slice(1).split('&').map((pair) => pair.split('='));
      return Object.fromEntries(pairs).phone;
    }
  expect: no-safe-fix
  marks:
    - search

- name: through a variable
  code: |
    function param() {
      var query = window.location.search.substring(1);
      return query.split('&');
    }
  expect: fires
  marks:
    - search

- name: exec
  code: |
    const found = new RegExp('[?&]' + name + '=([^&]*)').exec(location.search);
  expect: fires
  marks:
    - search

- name: match
  code: |
    const id = document.location.search.match(/id=(\d+)/)?.[1];
  expect: fires
  marks:
    - search

- name: decoded first
  code: |
    const parts = decodeURIComponent(location.search.replace('?', '')).split('&');
  expect: fires
  marks:
    - search

- name: split at the question mark first
  code: |
    const parts = props.location.search.split('?')[1].split('=');
  expect: fires
  marks:
    - search

- name: replace as a loop
  code: |
    location.search.replace(/([^?&=]+)=([^&]*)/g, (_, key, value) => (found[key] = value));
  expect: fires
  marks:
    - search

- name: destructured
  file: src/sample.ts
  code: |
    const { search } = useLocation();
    const id: string = search.split('=')[1];
  expect: fires
  marks:
    - search

- name: script in HTML
  file: index.html
  code: |
    <script>var id = location.search.split('id=')[1];</script>
  expect: fires
  marks:
    - search

- name: handed to a parser
  code: |
    new URLSearchParams(location.search.split('?')[1]);
    qs.parse(location.search.slice(1));
  expect: silent

- name: a value is split
  code: |
    new URLSearchParams(location.search).get('ids').split('&');
  expect: silent

- name: passed along
  code: |
    location.href = '/next' + location.search;
  expect: silent

- name: another search
  code: |
    form.search.split('&');
    geolocation.search.split('=');
  expect: silent

- name: shadowed variable
  code: |
    const query = location.search;
    function words(query) { return query.split('&'); }
  expect: silent
