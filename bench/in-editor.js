// Runs inside the extension host of a real VS Code, and writes what it measured to the file that the settings name.
const fs = require('node:fs');
const { setTimeout: sleep } = require('node:timers/promises');
const v8 = require('node:v8');
const vm = require('node:vm');
const vscode = require('vscode');
const { median } = require('./statistics');

v8.setFlagsFromString('--expose-gc');
const collect = vm.runInNewContext('gc');
const extension = vscode.extensions.getExtension('til-inline.til-inline');
const FLOOD_BYTES = 50_000_000;
const run = vscode.commands.executeCommand;

function megabytesInUse() {
  collect();
  const { rss, heapUsed, external } = process.memoryUsage();
  return { resident: rss / 1e6, live: (heapUsed + external) / 1e6 };
}

const hintCount = ({ uri }) => vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'TIL').length;

async function until(isDone) {
  const deadline = Date.now() + 60_000;
  while (!(await isDone())) {
    if (Date.now() > deadline) throw new Error(`Timed out: ${isDone}`);
    await sleep(1);
  }
}

function edit(document, range, text) {
  const change = new vscode.WorkspaceEdit();
  change.replace(document.uri, range, text);
  return vscode.workspace.applyEdit(change);
}

/** Types and deletes the `y` of a `.try`, which adds and removes one hint. */
async function typing(document) {
  const line = document.positionAt(document.getText().indexOf('\n  def ', document.getText().length / 2)).line + 2;
  await edit(document, new vscode.Range(line, 0, line, 0), '    a.tr(:b)\n');
  return (index) => edit(document, new vscode.Range(line, 8, line, 8 + (index % 2)), index % 2 ? '' : 'y');
}

async function start(document) {
  let [last, block] = [performance.now(), 0];
  const heartbeat = setInterval(() => {
    block = Math.max(block, performance.now() - last);
    last = performance.now();
  }, 1);
  const opened = performance.now();
  await extension.activate();
  const activation = performance.now() - opened;
  await until(() => hintCount(document) > 0);
  const firstHints = performance.now() - opened;
  // This waits until every folder is read.
  await run('til.randomTip');
  const notesLoaded = performance.now() - opened;
  await run('til.search', 'index');
  await run('workbench.action.closeQuickOpen');
  await run('vscode.executeHoverProvider', document.uri, vscode.languages.getDiagnostics(document.uri)[0].range.start);
  clearInterval(heartbeat);
  await run('workbench.action.closeEditorsInOtherGroups');
  return { activation, firstHints, notesLoaded, block };
}

/** What a command's output leaves behind in the host while the command still runs. */
async function floodTerminal() {
  const terminal = vscode.window.createTerminal({ shellPath: 'bash' });
  await until(() => terminal.shellIntegration);
  await sleep(2_000);
  const file = (name) => `${vscode.workspace.getConfiguration().get('bench').output}.${name}`;
  const print = (bytes, name) => `yes ${'x'.repeat(999)} | head -c ${bytes}; touch ${file(name)}; read`;
  const memoryAfter = async (name) => {
    const deadline = Date.now() + 300_000;
    while (!fs.existsSync(file(name))) {
      if (Date.now() > deadline) throw new Error('The terminal did not take the output.');
      await sleep(100);
    }
    // The host's own buffers empty a moment later.
    await sleep(5_000);
    return megabytesInUse().live;
  };
  terminal.sendText(`sleep 1; ${print(FLOOD_BYTES / 10, 'warm')}; ${print(FLOOD_BYTES, 'flooded')}`);
  const before = await memoryAfter('warm');
  terminal.sendText('');
  const grown = (await memoryAfter('flooded')) - before;
  terminal.dispose();
  return grown;
}

exports.run = async function measure() {
  const { file, files, output } = vscode.workspace.getConfiguration().get('bench');
  const { document } = await vscode.window.showTextDocument(vscode.Uri.file(file));
  // VS Code's own extensions start first, so that their time and memory are not counted as ours.
  await sleep(6_000);
  if (extension.isActive) throw new Error('The extension was active too early.');
  const idle = megabytesInUse();
  const started = await start(document);
  const type = await typing(document);
  await sleep(500);
  const base = hintCount(document);

  let changedAt;
  vscode.workspace.onDidChangeTextDocument(
    ({ contentChanges }) => contentChanges.length > 0 && (changedAt = performance.now()),
  );
  const latencies = [];
  for (let index = 0; index < 60; index++) {
    await type(index);
    await until(() => hintCount(document) === base + 1 - (index % 2));
    latencies.push(performance.now() - changedAt);
  }

  // A hover makes each edit be analysed, without the pause that diagnostics wait for.
  const analyze = (some) => run('vscode.executeHoverProvider', some.uri, new vscode.Position(0, 0));
  for (let index = 0; index < 200; index++) await type(index).then(() => analyze(document));
  for (let index = 0; index < 50; index++) {
    const { document: other } = await vscode.window.showTextDocument(vscode.Uri.file(files[index % files.length]), {
      preview: true,
    });
    await analyze(other);
  }
  await run('workbench.action.closeActiveEditor');
  const memory = { idle, later: megabytesInUse() };
  fs.writeFileSync(
    output,
    JSON.stringify({ ...started, keystroke: median(latencies), memory, flood: await floodTerminal() }),
  );
};
