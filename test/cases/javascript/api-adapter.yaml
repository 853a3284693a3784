- name: usual clients
  severity: hover
  code: |
    fetch('/api/orders');
    axios.post(`/api/orders/${id}`, order);
    $.ajax({ url: '/orders/' + id });
    axios({ url: '/orders' });
  expect: fires
  marks:
    - fetch
    - post
    - ajax
    - axios

- name: type argument
  file: src/sample.ts
  code: |
    const orders = await axios.get<Order[]>('/orders');
  expect: fires
  marks:
    - get

- name: XMLHttpRequest
  code: |
    const xhr = new XMLHttpRequest();
    xhr.open('GET', '/orders');
  expect: fires
  marks:
    - open

- name: URL from elsewhere
  code: |
    fetch(url);
    fetch(`${base}${path}`);
  expect: silent

- name: not requests
  code: |
    app.get('/orders', list);
    cache.get('orders');
    window.open('/a', 'b');
    model.fetch('orders');
  expect: silent
