// Whole commands: ours beside the last release, RuboCop and ast-grep.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { commandAt } = require('../scripts/lib/build-ref');
const { ROOT } = require('../scripts/lib/run');
const { temporaryFolder } = require('../scripts/lib/temporary');
const { writeFiles } = require('../test/support/write-files');
const { median } = require('./statistics');

const LAST_RELEASE = { version: '0.1.0', commit: 'c8047d7' };
const MANY_HINTS = 2_000;
const COPS =
  'Style/SafeNavigation,Style/HashLikeCase,Style/OrAssignment,Style/SelfAssignment,Style/OptionHash,Layout/HeredocIndentation,Security/Open';

// Where this is set, every Node process first reads a file of certificates, which takes longer than Node's own start.
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** The Ruby triggers that are a plain rule, with no built-in condition and no fact. */
function astGrepRules(bundle) {
  const tips = JSON.parse(fs.readFileSync(path.join(ROOT, 'dist/tips.json'), 'utf8'), (key, value) =>
    key === 'line' ? undefined : value,
  );
  const { FACT_KEYS } = require(bundle);
  const asksForFacts = (trigger) => FACT_KEYS.some((key) => JSON.stringify(trigger).includes(`"${key}":`));
  const triggers = tips
    .flatMap((tip) => tip.triggers)
    .filter(({ rule, when, languages }) => rule && !when && languages.includes('ruby'))
    .filter((trigger) => !asksForFacts(trigger));
  return triggers.map(({ rule, constraints, utils }, index) => ({
    id: `rule-${index}`,
    language: 'ruby',
    severity: 'hint',
    rule,
    constraints,
    utils,
  }));
}

/**
 * Debian's RuboCop cannot parse Ruby 3.2's anonymous `*` and `**`, and would skip its cops on those files in silence.
 */
function copyForRubocop(source, files) {
  const withNames = (text) => text.replace(/(?<=[(,]\s*)\*\*?(?=\s*[,)}])/g, (stars) => `${stars}rest${stars.length}`);
  return writeFiles(
    temporaryFolder('bench-rubocop'),
    Object.fromEntries(files.map((file) => [file, withNames(fs.readFileSync(path.join(source, file), 'utf8'))])),
  );
}

/** RuboCop exits 1 when it has found something. */
function output([command, ...args], cwd) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: ENVIRONMENT,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0 && !(command === 'rubocop' && status === 1))
    throw new Error(`${command} failed: ${error?.message ?? stderr}`);
  return stdout;
}

/** The median wall time of each command. They take turns. */
function race(rounds, commands, cwd) {
  const times = Object.fromEntries(Object.keys(commands).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, command] of Object.entries(commands)) {
      const start = performance.now();
      output(command, cwd);
      times[name].push(performance.now() - start);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

/** The whole of `til scan` on a file in which each method has a hint with a fix. */
function listFixes(til) {
  const method = (_, index) => `  def name_${index}(user)\n    user.try(:name)\n  end\n`;
  const folder = writeFiles(temporaryFolder('bench-fixes'), {
    'many.rb': `class Many\n${Array.from({ length: MANY_HINTS }, method).join('\n')}end\n`,
  });
  const command = [...til, 'many.rb'];
  const count = JSON.parse(output(command, folder)).filter(({ fix }) => fix).length;
  if (count !== MANY_HINTS) throw new Error(`${count} fixes were listed, not ${MANY_HINTS}.`);
  return race(3, { command }, folder).command;
}

function measureCommands({ source, bundle, ...absolute }) {
  const [file, ...files] = [absolute.file, ...absolute.files].map((name) => path.relative(source, name));
  const copy = copyForRubocop(source, files);
  const inCopy = (name) => path.join(copy, name);
  const rules = astGrepRules(bundle);
  const folder = writeFiles(temporaryFolder('bench-peers'), {
    'rubocop.yml': 'AllCops:\n  TargetRubyVersion: 3.2\n  NewCops: disable\n  SuggestExtensions: false\n',
    'rules.yml': rules.map((rule) => JSON.stringify(rule)).join('\n---\n'),
  });
  const config = path.join(folder, 'rubocop.yml');
  const scanWith = (cli) => [process.execPath, cli, 'scan', '--format', 'json'];
  const [til, release] = [path.join(ROOT, 'dist/cli.js'), commandAt(LAST_RELEASE.commit)].map(scanWith);
  const rubocop = ['rubocop', '--config', config, '--cache', 'false', '--only', COPS, '--format', 'json'];
  const astGrep = [
    path.join(ROOT, 'node_modules/.bin/ast-grep'),
    'scan',
    '--rule',
    path.join(folder, 'rules.yml'),
    '--json=compact',
  ];
  return {
    ruleCount: rules.length,
    warmRubocop: () =>
      Number(output(['ruby', '-W0', path.join(__dirname, 'warm-rubocop.rb'), config, COPS, inCopy(file)], source)),
    lastRelease: LAST_RELEASE.version,
    fixes: listFixes(til),
    cold: {
      ...race(9, { til: [...til, file], release: [...release, file] }, source),
      ...race(3, { rubocop: [...rubocop, inCopy(file)] }, source),
    },
    scan: {
      ...race(
        5,
        {
          til: [...til, ...files],
          release: [...release, ...files],
          astGrep: [...astGrep, ...files],
          parse: [process.execPath, path.join(__dirname, 'bare-parse.js'), ...files],
        },
        source,
      ),
      ...race(1, { rubocop: [...rubocop, ...files.map(inCopy)] }, source),
    },
  };
}

module.exports = { measureCommands };
