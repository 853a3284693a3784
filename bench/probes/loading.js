// What a window does from its start: first hints, the notes, a hover and searches. `input.copies` loads the notes that
// often.
const { percentile } = require('../statistics');
const {
  builtin,
  core,
  engineWith,
  file,
  input,
  megabytesInUse,
  openDocument,
  readNotes,
  report,
  timed,
} = require('./shared');

/** Resolves to the longest that `work` kept other callbacks waiting. */
async function longestBlock(work) {
  let [longest, isDone] = [0, false];
  const heartbeat = async () => {
    for (let last = performance.now(); !isDone; last = performance.now()) {
      await new Promise(setImmediate);
      longest = Math.max(longest, performance.now() - last);
    }
  };
  await Promise.all([heartbeat(), work().finally(() => (isDone = true))]);
  return longest;
}

/** Each prefix of the first words of some titles, as they are typed. */
function queriesFor(tips) {
  const step = Math.ceil(tips.length / 40);
  const phrases = tips
    .filter((_, index) => index % step === 0)
    .map(({ title }) => title.toLowerCase().split(' ').slice(0, 4).join(' '));
  return phrases.flatMap((phrase) => Array.from(phrase, (_, index) => phrase.slice(0, index + 1)));
}

/** Each output is as long as is kept, in colour, and made of the notes' own words, so that many errors nearly match. */
async function recallTimes(library) {
  const index = await core.RunNotes.of(library);
  const text = library.tips.map(({ body }) => body.replaceAll('\n', '\x1b[0m\r\n')).join('');
  const times = [];
  for (let round = 0; round < 100; round++) {
    const output = new core.OutputEnds();
    output.add(text.substr((round * 7_919) % (text.length - 40_000), 40_000));
    const commandLine = 'A=1 sudo git log --author me -p | grep -rn a';
    times.push(await timed(() => index.find({ commandLine, output: output.text, exitCode: 1 })));
  }
  return times;
}

report(async () => {
  const first = await openDocument(engineWith(builtin()));
  const withoutNotes = megabytesInUse();
  let [engine, search, loading] = [];
  const block = await longestBlock(async () => {
    loading = await timed(async () => {
      const sets = [builtin()];
      for (let copy = 0; copy < input.copies; copy++) sets.push({ ...(await readNotes()), root: `/copy-${copy}` });
      engine = engineWith(...sets);
      const document = await openDocument(engine);
      await document.analysis.at({ start: file.text.length >> 1, end: file.text.length >> 1 });
      document.close();
      search = await core.TipSearch.build(engine.options.library.tips);
    });
  });
  const loaded = megabytesInUse();
  const times = [];
  // Search is reported for the notes as they are; the copies are for loading time and memory.
  for (const query of input.copies === 1 ? queriesFor(engine.options.library.tips) : [])
    times.push(await timed(() => search.find(query, 'ruby')));
  const recall95 = input.copies === 1 ? percentile(await recallTimes(engine.options.library), 0.95) : undefined;
  first.close();
  return { loading, block, recall95, notesMemory: loaded.live - withoutNotes.live, search95: percentile(times, 0.95) };
});
