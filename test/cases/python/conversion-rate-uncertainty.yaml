- name: chained
  file: forecast.py
  code: |
    rate = model.predict_proba(X)[:, 1].mean()
  expect: fires
  marks:
    - mean

- name: NumPy function
  file: forecast.py
  code: |
    rate = np.mean(predicted_probs)
  expect: fires
  marks:
    - mean

- name: data frame column
  file: forecast.py
  code: |
    rate = df["conversion_probability"].mean()
  expect: fires
  marks:
    - mean

- name: short name assigned from a prediction
  file: forecast.py
  code: |
    def rate(X):
        p = model.predict_proba(X)[:, 1]
        print(len(p))
        return p.mean(), np.mean(p)
  expect: fires
  marks:
    - mean
    - mean

- name: plain Python
  file: forecast.py
  code: |
    rate = sum(probs) / len(probs)
  expect: fires
  marks:
    - sum

- name: other means
  file: forecast.py
  code: |
    p = model.predict_proba(X)
    prices.mean()
    np.mean(problems)
    log_probs.mean()
    np.average(prices, weights=probs)
  expect: silent

- name: share above a threshold
  file: forecast.py
  code: |
    (probs > 0.5).mean()
    np.mean(model.predict_proba(X)[:, 1] > 0.5)
  expect: silent
