- name: setAttribute
  code: |
    const a = document.createElement('a');
    a.setAttribute('href', 'data:text/plain,' + encodeURIComponent(text));
    a.setAttribute('download', name);
  expect: fires
  marks:
    - "'data:text/plain,'"

- name: grown in a loop
  code: |
    function save(rows) {
      let csv = 'data:text/csv,';
      rows.forEach((row) => { csv += row.join(','); });
      const uri = encodeURI(csv);
      link.href = uri;
      link.download = 'a.csv';
    }
  expect: fires
  marks:
    - "'data:text/csv,'"

- name: JSX
  file: src/sample.tsx
  code: |
    const a = <a href={`data:text/json,${json}`} download="a.json">Save</a>;
  expect: fires

- name: object of attributes
  code: |
    const href = `data:application/pdf;base64,${pdf}`;
    Object.assign(link, { href, download: 'a.pdf' });
  expect: fires

- name: jQuery chain
  code: |
    $('<a>')
      .attr('href', 'data:text/csv,' + csv)
      .attr('download', 'a.csv');
  expect: fires

- name: link in the markup
  code: |
    document.getElementById('download').href = 'data:text/csv,' + csv;
  expect: fires

- name: image
  code: |
    img.src = 'data:image/png;base64,' + png;
    link.download = 'a.png';
  expect: silent

- name: icon beside a download
  code: |
    function download() {
      icon.href = 'data:image/svg+xml,' + svg;
      iconLink.download = 'a';
    }
  expect: silent

- name: fixed content
  code: |
    link.href = 'data:text/csv,name';
    link.download = 'template.csv';
  expect: silent

- name: test for the scheme
  code: |
    if (url.startsWith('data:')) { link.href = url; link.download = name; }
  expect: silent
