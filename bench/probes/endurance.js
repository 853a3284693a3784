// Whether memory stays flat over a long day. WASM memory counts, as a buffer.
const fs = require('node:fs');
const { builtin, engineWith, file, input, keystrokes, megabytesInUse, openDocument, report } = require('./shared');

const TEXTS = keystrokes(file.text);

async function work(engine, edits, files) {
  const document = await openDocument(engine);
  for (let index = 0; index < edits; index++) await document.type(TEXTS[index % TEXTS.length]);
  const afterEdits = megabytesInUse();
  for (let index = 0; index < files; index++)
    (await openDocument(engine, fs.readFileSync(input.files[index % input.files.length], 'utf8'))).close();
  const afterFiles = megabytesInUse();
  document.close();
  return { afterEdits, afterFiles };
}

report(async () => {
  const engine = engineWith(builtin());
  const { afterFiles: warm } = await work(engine, TEXTS.length * 2, 20);
  const { afterEdits, afterFiles } = await work(engine, 1_000, 500);
  return { overEdits: afterEdits.live - warm.live, overFiles: afterFiles.live - afterEdits.live };
});
