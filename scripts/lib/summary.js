const { stripVTControlCharacters } = require('node:util');

const isCI = ({ CI = '' }) => !['', '0', 'false'].includes(CI.toLowerCase());

const FAILURES = /^(?: {2}\d+ failing|The \w+ suite failed\.)/m;
const MOST_FAILURE_LINES = 40;

/** A log that is cut down to its end still has to tell which test failed. */
function failuresOf({ suite, output = '' }) {
  const text = stripVTControlCharacters(output);
  const start = text.search(FAILURES);
  if (start < 0) return [];
  return [`== failed in ${suite} ==`, ...text.slice(start).trimEnd().split('\n', MOST_FAILURE_LINES), ''];
}

/** The end of a test run. What could not run is a failure in CI, and wherever nothing else ran. */
function summarise({ results, notRun, advice, env }) {
  const sum = (key) => results.reduce((total, result) => total + result[key], 0);
  const failed = sum('failures') + (isCI(env) || results.length === 0 ? notRun.length : 0);
  const lines = [
    ...results.filter(({ failures }) => failures > 0).flatMap(failuresOf),
    ...results.map(
      ({ suite, passes, failures, seconds }) => `${suite}: ${passes} passing, ${failures} failing (${seconds} s)`,
    ),
    ...(notRun.length > 0 ? ['', 'Not run:', ...notRun.map((reason) => `  ${reason}`), '', advice] : []),
    '',
    `${sum('passes')} passed, ${failed} failed`,
  ];
  return { text: `\n${lines.join('\n')}\n`, exitCode: failed === 0 ? 0 : 1 };
}

module.exports = { summarise };
