// What the probes share. Each probe runs in a process of its own, so that none warms or fills the heap for another.
const fs = require('node:fs');
const path = require('node:path');

const DIST = path.join(__dirname, '../../dist');
const input = JSON.parse(process.argv[2]);
const core = require(input.bundle);

const grammars = new core.Grammars({
  freshBinding: () => require('web-tree-sitter'),
  readWasm: (name) => fs.promises.readFile(path.join(DIST, `wasm/${name}.wasm`)),
});

const builtin = () => core.builtinTips(fs.readFileSync(path.join(DIST, 'tips.json')), '/tips');
const readNotes = (folder = input.notes) => core.readFolder(core.nodeFiles, core.toCorePath(folder), 'personal');

function engineWith(...sets) {
  const onProblem = ({ file, message }) => console.error(`${file}: ${message}`);
  return new core.Engine({
    grammars,
    library: new core.Library(sets),
    project: new core.Project(core.nodeFiles),
    onProblem,
  });
}

const file = {
  path: core.toCorePath(input.file),
  folder: core.toCorePath(input.source),
  language: core.languageNamed('ruby'),
  text: fs.readFileSync(input.file, 'utf8'),
};

// For each language, a line to type and the first line of a function to type it under.
const TYPING = {
  ruby: {
    line: 'total = items.try(:sum) || fallback("none", [1, 2]) if open? && items.any?',
    header: /^ {2}def .*\n/gm,
  },
  typescript: {
    line: 'const total = items.length > 0 && open ? items.length : fallback("none", [1, 2]);',
    header: /^ *(?:(?:export |async |const |function |static )+\w+.*\)(?:: .*| =>)? \{)\n/gm,
  },
  python: {
    line: 'total = items.total or fallback("none", [1, 2]) if is_open and items else None',
    header: /^ *(?:async )?def .*:\n/gm,
  },
};

/** The texts of a file while a line is typed into the function at its middle, half-typed states and all. */
function keystrokes(text, language = 'ruby') {
  const { line, header } = TYPING[language.replace(/react$/, '')];
  const headers = [...text.matchAll(header)];
  const found = headers.find(({ index }) => index > text.length / 2) ?? headers.at(-1);
  if (!found) throw new Error(`The ${language} file has no function to type in.`);
  const offset = found.index + found[0].length;
  const [indent] = /^ */.exec(text.slice(offset));
  return Array.from(
    line,
    (_, index) => `${text.slice(0, offset)}${indent}${line.slice(0, index + 1)}\n${text.slice(offset)}`,
  );
}

/** An open document: `type(text)` resolves when the findings of the new text are there. */
async function openDocument(engine, text = file.text, place = file) {
  let analysis = await engine.analyze({ ...place, text });
  await analysis.diagnostics();
  return {
    get analysis() {
      return analysis;
    },
    async type(edited) {
      const previous = analysis.source;
      analysis = await engine.analyze({ ...place, text: edited }, previous);
      await analysis.diagnostics();
      previous.dispose();
    },
    close: () => analysis.source.dispose(),
  };
}

/** In a turn of the event loop of its own, as each keystroke is. */
async function timed(work) {
  await new Promise(setImmediate);
  await new Promise(setImmediate);
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function megabytesInUse() {
  global.gc();
  global.gc();
  const { rss, heapUsed, external } = process.memoryUsage();
  return { resident: rss / 1e6, live: (heapUsed + external) / 1e6 };
}

function report(probe) {
  probe().then((result) => console.log(JSON.stringify(result)));
}

module.exports = {
  DIST,
  input,
  core,
  file,
  builtin,
  readNotes,
  engineWith,
  keystrokes,
  openDocument,
  timed,
  megabytesInUse,
  report,
};
