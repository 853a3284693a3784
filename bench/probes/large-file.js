// The memory that an open file takes, in the heap and in WASM. `input.copies` repeats its text.
const { builtin, engineWith, file, input, megabytesInUse, openDocument, report } = require('./shared');

// WASM memory grows in steps and starts with room to spare, so one document would not show.
const DOCUMENTS = 40;

report(async () => {
  const engine = engineWith(builtin());
  const open = async (count) => {
    const documents = [];
    while (documents.length < count) documents.push(await openDocument(engine, file.text.repeat(input.copies)));
    return documents;
  };
  const count = DOCUMENTS / input.copies;
  const kept = await open(count);
  const before = megabytesInUse();
  kept.push(...(await open(count)));
  const perDocument = (megabytesInUse().resident - before.resident) / count;
  for (const document of kept) document.close();
  return { perDocument };
});
