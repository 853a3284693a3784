function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

const median = (values) => percentile(values, 0.5);

module.exports = { median, percentile };
