const assert = require('node:assert/strict');
const { engineFor, grammars, sourceFile } = require('../../support/core');
const { SAMPLES, TIPS, mangle, property } = require('./generate');

const PIECES = [
  'x',
  ' ',
  '\n',
  '\r\n',
  '\t',
  '🍮',
  '(',
  ')',
  '[',
  '{',
  '}',
  '"',
  "'",
  '`',
  '#',
  '#{',
  '/',
  '.',
  ',',
  '|',
  ' do',
  '\nend\n',
  'if ',
  '<<~A',
  '=> ',
  '<%',
  '%>',
];

/** An engine whose parser stops at every chance that it gives, or at none. No clock has a say, however busy the machine. */
function engineThat(pauses) {
  const load = async (spec) => {
    const grammar = await grammars.load(spec);
    return Object.assign(Object.create(grammar), {
      parse: (text, previous) => grammar.parse(text, previous, () => pauses, Infinity),
    });
  };
  return engineFor(TIPS, { grammars: { load, isLoaded: () => true } });
}

const codeOf = (extension) =>
  SAMPLES.filter(({ file, expect }) => file.endsWith(extension) && /^fi/.test(expect)).map(({ code }) => code);
const DOCUMENTS = {
  'app/models/a.rb': [codeOf('.rb'), (code) => code],
  'src/a.js': [codeOf('.js'), (code) => code],
  'src/a.tsx': [codeOf('.js'), (code) => code],
  'app/models/masked.rb': [codeOf('.rb'), (code) => `def a(&)\n  b c, &\nend\n${code}\ndef shut! = fail "closed"\n`],
  'src/masked.tsx': [codeOf('.js'), (code) => `const A = styled.a<{ b: 1 }>\`\`;\n${code}\nc = <p>R&D</p>;`],
  'app/views/a.html.erb': [codeOf('.rb'), (code) => `<p>é</p>\n<% if shown %>\n<%\n${code}\n%>\n<% end %>`],
};

/** The versions of a text as someone types a line into it, makes slips and undoes them. */
function* versionsOf(random, text, samples) {
  const at = text.lastIndexOf('\n', random.below(text.length)) + 1;
  const line = Array.from(random.pick(random.pick(samples).split('\n')));
  for (let typed = 1; typed < line.length; typed += 1 + random.below(20))
    yield `${text.slice(0, at)}${line.slice(0, typed).join('')}\n${text.slice(at)}`;
  let current = text;
  for (let edit = 0; edit < 8; edit++) yield (current = random.below(3) === 0 ? text : mangle(random, current, PIECES));
}

const plain = async (analysis) =>
  (await analysis.all()).map(
    ({ tip, message, match: { start, end, mark } }) => `${tip.id} ${start}-${end} ${mark.start} ${message}`,
  );

// With many more seeds, this fails for about one half-typed version in 6,000: see docs/limits.md.
describe('after random edits, findings equal those of a fresh parse', () => {
  const whole = engineThat(false);
  for (const [manner, engine] of Object.entries({ 'at once': whole, 'in slices': engineThat(true) })) {
    for (const [name, [samples, wrap]] of Object.entries(DOCUMENTS)) {
      property(`in ${name}, parsed ${manner}`, 20, async (random) => {
        const text = Array.from({ length: 6 }, () => wrap(random.pick(samples)))
          .join('\n\n')
          .replaceAll('\n', random.pick(['\n', '\r\n']));
        let { source } = await engine.analyze(sourceFile(name, text));
        let compared = 0;
        for (const version of versionsOf(random, text, samples)) {
          const analysis = await engine.analyze(sourceFile(name, version), source).catch(() => undefined);
          if (!analysis) {
            // An unclosed `<<'` makes a delimiter of all that follows, which can fault the Ruby scanner.
            await assert.rejects(whole.inspect(sourceFile(name, version), plain), /the ruby parser failed/);
            continue;
          }
          source.dispose();
          ({ source } = analysis);
          const fresh = await whole.inspect(source.file, plain);
          assert.deepEqual(await plain(analysis), fresh);
          compared += fresh.length;
        }
        source.dispose();
        return compared;
      });
    }
  }
});
