// Keystrokes and full analyses. The variants take turns, so that a busy moment hits them alike.
const fs = require('node:fs');
const path = require('node:path');
const { Language, Parser } = require('web-tree-sitter');
const { median, percentile } = require('../statistics');
const {
  DIST,
  builtin,
  core,
  engineWith,
  file,
  input,
  keystrokes,
  openDocument,
  readNotes,
  report,
  timed,
} = require('./shared');

/** Nine more copies of every trigger. Each looks for a name of its own, which the file lacks. */
function tenTimes(set) {
  const copies = Array.from({ length: 9 }, (_, copy) =>
    set.tips.map((tip) => ({
      ...tip,
      id: `${tip.id}-${copy}`,
      triggers: tip.triggers.map((stored, index) => {
        const trigger = { ...stored, storedAnchors: undefined };
        const name = `${tip.id.replace(/.*\/|-/g, '')}_${copy}_${index}`;
        return trigger.rule
          ? { ...trigger, rule: { line: 1, all: [trigger.rule, { line: 1, regex: `\\b${name}\\b` }] } }
          : { ...trigger, text: `\\b${name}\\b(?:${trigger.text})` };
      }),
    })),
  );
  return { ...set, tips: [...set.tips, ...copies.flat()] };
}

async function inTurns(rounds, variants) {
  const times = Object.fromEntries(Object.keys(variants).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, work] of Object.entries(variants)) times[name].push(await timed(() => work(round)));
  }
  // The first third warms the compiler.
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, all.slice(Math.floor(rounds / 3))]));
}

async function keystrokeIn(engine, { title, folder, file: name }) {
  const text = fs.readFileSync(name, 'utf8');
  const place = { path: core.toCorePath(name), folder: core.toCorePath(folder), language: core.languageOfPath(name) };
  const [document, texts] = [await openDocument(engine, text, place), keystrokes(text, place.language.id)];
  const { times } = await inTurns(texts.length * 3, { times: (round) => document.type(texts[round % texts.length]) });
  document.close();
  return { title, name: path.basename(name), lines: text.split('\n').length, time: median(times) };
}

async function firstKeystroke(engine) {
  const times = [];
  for (let round = 0; round < 9; round++) {
    const [document, [text]] = [await openDocument(engine), keystrokes(file.text)];
    times.push(await timed(() => document.type(text)));
    document.close();
  }
  return median(times);
}

report(async () => {
  const notes = await readNotes();
  const engine = engineWith(builtin(), notes);
  const large = file.text.repeat(10);
  const typist = async (someEngine, text) => {
    const [document, texts] = [await openDocument(someEngine, text), keystrokes(text)];
    return (round) => document.type(texts[round % texts.length]);
  };
  const keys = await inTurns(keystrokes(file.text).length * 3, {
    plain: await typist(engine, file.text),
    manyTriggers: await typist(engineWith(tenTimes(builtin()), notes), file.text),
  });
  const largeKeys = await inTurns(keystrokes(large).length * 1.5, {
    plain: await typist(engine, file.text),
    large: await typist(engine, large),
  });

  const otherKeystrokes = [];
  for (const other of input.others) otherKeystrokes.push(await keystrokeIn(engine, other));

  const parser = new Parser().setLanguage(await Language.load(fs.readFileSync(`${DIST}/wasm/ruby.wasm`)));
  const analyze = (text) => async () => (await openDocument(engine, text)).close();
  const whole = await inTurns(45, { parse: () => parser.parse(file.text).delete(), plain: analyze(file.text) });
  const wholeLarge = await inTurns(9, { plain: analyze(file.text), large: analyze(large) });
  return {
    noteCount: notes.tips.length,
    keystroke: median(keys.plain),
    keystroke95: percentile(keys.plain, 0.95),
    firstKeystroke: await firstKeystroke(engine),
    otherKeystrokes,
    keystrokeManyTriggers: median(keys.manyTriggers),
    keystrokeLarge: [median(largeKeys.large), median(largeKeys.plain)],
    parse: median(whole.parse),
    full: median(whole.plain),
    fullLarge: [median(wholeLarge.large), median(wholeLarge.plain)],
  };
});
