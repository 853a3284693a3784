- name: jQuery
  code: |
    $(document).on('keyup change', '#q', function () { $.get('/search', { q: this.value }); });
  expect: fires
  marks:
    - "'keyup change'"

- name: jQuery shorthand with a timeout option
  code: |
    $('#q').keyup(function () { $.ajax({ url, timeout: 5000 }); });
  expect: fires
  marks:
    - keyup

- name: property
  code: |
    field.oninput = () => axios.get(url);
  expect: fires
  marks:
    - oninput

- name: named handler that calls another
  code: |
    function load(q) { return fetch('/s?q=' + q); }
    const onType = (e) => { if (e.target.value.length > 2) load(e.target.value); };
    field.addEventListener('input', onType, { passive: true });
  expect: fires
  marks:
    - "'input'"

- name: bound method
  file: src/sample.ts
  code: |
    class Box {
      connect() { this.field.addEventListener('input', this.search.bind(this)); }
      search() { fetch(this.url); }
    }
  expect: fires
  marks:
    - "'input'"

- name: typeahead source
  code: |
    $('#q').typeahead({ minLength: 2 }, { source: function (query, sync, async) { $.getJSON('/s', { query }, async); } });
  expect: fires
  marks:
    - source

- name: React handler
  file: src/sample.tsx
  code: |
    function Box() {
      const change = useCallback(async (e) => show(await api.get('/s', e.target.value)), []);
      return <input type="search" onChange={change} />;
    }
  expect: fires
  marks:
    - onChange

- name: React effect
  file: src/sample.jsx
  code: |
    function Box() {
      const [q, setQ] = useState('');
      useEffect(() => { fetch('/s?q=' + q); }, [q]);
      return <input onChange={(e) => setQ(e.target.value)} />;
    }
  expect: fires
  marks:
    - onChange

- name: React effect with a timer
  file: src/sample.jsx
  code: |
    function Box() {
      const [q, setQ] = useState('');
      useEffect(() => { const t = setTimeout(() => fetch(q), 300); return () => clearTimeout(t); }, [q]);
      return <input onChange={(e) => setQ(e.target.value)} />;
    }
  expect: silent

- name: not typed in
  file: src/sample.jsx
  code: |
    const a = <><select onChange={() => fetch(u)} /><input type="file" onChange={() => fetch(u)} /><FileInput onChange={() => fetch(u)} /></>;
  expect: silent

- name: debounced
  code: |
    field.addEventListener('input', debounce(() => fetch(url), 300));
    const later = _.throttle(() => fetch(url), 300);
    field.addEventListener('input', () => later());
  expect: silent

- name: method replaced by a debounced one
  code: |
    class Box {
      constructor() { this.search = debounce(this.search, 300); }
      connect() { field.addEventListener('input', this.search.bind(this)); }
      search() { fetch(url); }
    }
  expect: silent

- name: one key
  code: |
    field.addEventListener('keyup', (e) => { if (e.key === 'Enter') fetch(url); });
  expect: silent

- name: complete value
  code: |
    zip.addEventListener('input', () => { if (zip.value.length === 5) fetch(url); });
  expect: silent

- name: keyboard shortcut
  code: |
    document.addEventListener('keydown', (e) => { if (isSave(e)) fetch(url); });
  expect: silent

- name: jQuery UI has a delay
  code: |
    $('#q').autocomplete({ source: function (request, respond) { $.get('/s', request, respond); } });
  expect: silent

- name: typeahead with a delay
  code: |
    $('#q').typeahead({ delay: 300, source: (q, done) => $.get('/s', done) });
  expect: silent

- name: recursion
  code: |
    function again() { again(); }
    field.addEventListener('input', again);
  expect: silent

- name: CoffeeScript source
  file: app/assets/javascripts/search.coffee
  code: |
    $('#q').typeahead
      minLength: 2
      source: (query, process) ->
        return unless query.length > 1
        $.get '/search', { query }, (data) -> process data
  expect: fires
  marks:
    - source

- name: CoffeeScript event with CRLF
  file: app/assets/javascripts/search.coffee
  code: "$('#q').on 'input', (e) ->\r

    \  $.ajax\r

    \    url: '/search'\r\n"
  expect: fires
  marks:
    - input

- name: CoffeeScript shorthand
  file: app/assets/javascripts/search.coffee
  code: |
    $('#q').keyup -> $.getJSON('/search', show)
  expect: fires
  marks:
    - keyup

- name: CoffeeScript throttled
  file: app/assets/javascripts/search.coffee
  code: |
    $('#q').typeahead
      source: _.throttle (query, process) ->
        $.get '/search', process
      , 300
  expect: silent

- name: CoffeeScript request in the next handler
  file: app/assets/javascripts/search.coffee
  code: |
    $ ->
      $('#q').on 'input', ->
        count()
      $('#go').on 'click', ->
        $.get '/search'
  expect: silent

- name: CoffeeScript request after the handler
  file: app/assets/javascripts/search.coffee
  code: |
    $ ->
      $('#q').on 'input', ->
        count()
      $.get '/search'
  expect: silent

- name: CoffeeScript comment
  file: app/assets/javascripts/search.coffee
  code: |
    $('#q').on 'input', ->
      # $.get '/search'
      count()
  expect: silent

- name: CoffeeScript fetch after other lines
  file: app/assets/javascripts/search.coffee
  code: |
    field.addEventListener 'input', =>
      term = field.value
      fetch("/search?q=#{term}").then show
  expect: fires
  marks: [input]
