const isCI = ({ CI = '' }) => !['', '0', 'false'].includes(CI.toLowerCase());

/** The end of a test run. What could not run is a failure in CI, and wherever nothing else ran. */
function summarise({ results, notRun, advice, env }) {
  const sum = (key) => results.reduce((total, result) => total + result[key], 0);
  const failed = sum('failures') + (isCI(env) || results.length === 0 ? notRun.length : 0);
  const lines = [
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
