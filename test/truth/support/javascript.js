// What the truth tests of the JavaScript tips share.
const { once } = require('node:events');
const http = require('node:http');

const AsyncFunction = (async () => {}).constructor;

/** Runs code with these names in scope, and gives the value of the expression `result`. */
function evaluate(code, names, result = 'undefined') {
  return new AsyncFunction(...Object.keys(names), `${code}\nreturn ${result};`)(...Object.values(names));
}

/** The codes of the errors that strict TypeScript reports. */
function typeErrors(code) {
  const ts = require('typescript');
  const options = { strict: true, lib: ['lib.es5.d.ts'], types: [], skipLibCheck: true };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === 'example.ts' ? code : readFile(name));
  return ts.getPreEmitDiagnostics(ts.createProgram(['example.ts'], options, host)).map((error) => error.code);
}

/** Calls `use` with the origin of a server on loopback. */
async function withServer(answer, use) {
  const server = http.createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    await use(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

/** Runs an asynchronous test, and fails if Node runs out of work before the test has finished. */
function check(test) {
  process.exitCode = 1;
  test().then(() => (process.exitCode = 0));
}

module.exports = { check, evaluate, typeErrors, withServer };
