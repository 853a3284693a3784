// npm run bench [-- SOURCE_FOLDER NOTES_FOLDER TYPESCRIPT_FOLDER PYTHON_FOLDER]
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { build, buildVsix } = require('../scripts/lib/build');
const { installDependencies } = require('../scripts/lib/dependencies');
const { runScript } = require('../scripts/lib/run');
const { installSystemPackages } = require('../scripts/lib/system-packages');
const { temporaryFolder } = require('../scripts/lib/temporary');
const { measureCommands } = require('./commands');
const { measureInEditor } = require('./editor');
const { generateNotes, generatePython, generateSource, generateTypeScript } = require('./generate');
const { table } = require('./table');

/** The Ruby in app/ and lib/, and the one file to edit: Redmine's issue.rb, or else the largest. */
function rubyIn(source) {
  const folders = ['app', 'lib'].map((name) => path.join(source, name)).filter((folder) => fs.existsSync(folder));
  const files = folders
    .flatMap((folder) => fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name)))
    .filter((file) => file.endsWith('.rb'));
  if (files.length === 0) throw new Error(`${source} has no Ruby in app/ or lib/.`);
  const largest = files.toSorted((a, b) => fs.statSync(b).size - fs.statSync(a).size)[0];
  return { files, file: files.find((file) => file.endsWith('app/models/issue.rb')) ?? largest };
}

const NOT_TYPED_IN = /(^|[\\/])(\.|node_modules|tests?[\\/]|alembic|migrations)|\.(test|spec|d)\./;

/** The largest file of a language that people write by hand. */
function largestIn(folder, title, extension) {
  const [file] = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => extension.test(name) && !NOT_TYPED_IN.test(name))
    .map((name) => path.join(folder, name))
    .filter(hasFunctions)
    .sort((a, b) => fs.statSync(b).size - fs.statSync(a).size);
  if (!file) throw new Error(`${folder} has no ${title}.`);
  return { title, folder, file };
}

/** The largest file of an application is often a table of data. */
function hasFunctions(file) {
  return fs.statSync(file).isFile() && fs.readFileSync(file, 'utf8').split(/^ +return\b/m).length > 10;
}

function probe(name, input) {
  const args = [
    '--expose-gc',
    path.join(__dirname, 'probes', name),
    JSON.stringify({ ...input, files: input.files.slice(0, 500) }),
  ];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }));
}

async function step(name, measure) {
  console.error(`Measuring ${name}…`);
  return measure();
}

runScript(async () => {
  const folders = process.argv.slice(2).map((folder) => path.resolve(process.env.INIT_CWD ?? '.', folder));
  const missing = folders.find((folder) => !fs.existsSync(folder));
  if (missing)
    throw new Error(
      `${missing} is not there. Usage: npm run bench [-- SOURCE_FOLDER NOTES_FOLDER TYPESCRIPT_FOLDER PYTHON_FOLDER]`,
    );
  const [
    source = generateSource(),
    notes = generateNotes(),
    typescript = generateTypeScript(),
    python = generatePython(),
  ] = folders;
  await installSystemPackages(['bench']);
  await installDependencies();
  build();
  const { BUNDLE, bundleCore } = require('./core');
  bundleCore();

  const others = [largestIn(typescript, 'TypeScript', /\.tsx?$/), largestIn(python, 'Python', /\.py$/)];
  const input = { source, notes, others, bundle: BUNDLE, ...rubyIn(source) };
  const onceAndTenTimes = (name) => [1, 10].map((copies) => probe(name, { ...input, copies }));
  const commands = await step('the commands', () => measureCommands(input));
  const figures = {
    commands,
    vsixBytes: fs.statSync(await buildVsix(temporaryFolder('bench-vsix'))).size,
    analysis: await step('keystrokes', () => {
      // A shared machine's speed drifts, so RuboCop runs just before and just after, and its better time counts.
      const [before, ours, after] = [commands.warmRubocop(), probe('analysis.js', input), commands.warmRubocop()];
      return { ...ours, warmRubocop: Math.min(before, after) };
    }),
    loading: await step('loading and search', () => onceAndTenTimes('loading.js')),
    openFile: await step('the memory of a file', () => onceAndTenTimes('large-file.js')),
    endurance: await step('a long day', () => probe('endurance.js', input)),
    editor: await step('VS Code', () => measureInEditor(input)),
  };
  console.log(
    `\n${path.relative(source, input.file)}, ${input.files.length} Ruby files, ${figures.analysis.noteCount} notes\n\n${table(figures)}`,
  );
});
