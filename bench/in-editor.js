// Runs inside the extension host of a real VS Code, and writes what it measured to the file that the settings name.
const fs = require('node:fs');
const { setTimeout: sleep } = require('node:timers/promises');
const vscode = require('vscode');
const { blocksDuring, megabytesOfTextWith, memoryInUse, profiled, quiet } = require('./host-meters');
const { median } = require('./statistics');

const extension = vscode.extensions.getExtension('til-inline.til-inline');
const FLOOD_BYTES = 50_000_000;
const LEAST_KEPT_MEGABYTES = 0.01;
const FAILING_COMMAND = 'seq 5000; git log --oneline no-such-branch';
const run = vscode.commands.executeCommand;

const hintCount = ({ uri }) => vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'TIL').length;

async function until(isDone, seconds = 60) {
  const deadline = Date.now() + seconds * 1_000;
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

async function openTerminal() {
  const terminal = vscode.window.createTerminal({ shellPath: 'bash' });
  await until(() => terminal.shellIntegration);
  return terminal;
}

/** Resolves to the exit code. */
function runIn(terminal, commandLine) {
  return new Promise((resolve) => {
    const execution = terminal.shellIntegration.executeCommand(commandLine);
    const listener = vscode.window.onDidEndTerminalShellExecution((event) => {
      if (event.execution !== execution) return;
      listener.dispose();
      resolve(event.exitCode);
    });
  });
}

/** All that happens once: hints, notes, the census and marks, a failing command, a search and a hover. */
async function start(document, terminal) {
  const opened = performance.now();
  await extension.activate();
  const activation = performance.now() - opened;
  await until(() => hintCount(document) > 0);
  const firstHints = performance.now() - opened;
  // This waits until every folder is read.
  await run('til.randomTip');
  const notesLoaded = performance.now() - opened;
  // Marks cannot be seen from here. They follow the census, which keeps the host busy.
  await quiet();
  if (!(await runIn(terminal, FAILING_COMMAND))) throw new Error('The command was meant to fail.');
  await quiet();
  await run('til.search', 'index');
  await run('workbench.action.closeQuickOpen');
  await run('vscode.executeHoverProvider', document.uri, vscode.languages.getDiagnostics(document.uri)[0].range.start);
  await run('workbench.action.closeEditorsInOtherGroups');
  return { activation, firstHints, notesLoaded };
}

/**
 * How much of a command's output the host holds while the command still runs. The heap's size moves by more than the
 * limit for other reasons, so this looks for the output itself.
 */
async function floodTerminal(terminal, doneFile) {
  const word = 'flooded_';
  terminal.sendText(`sleep 1; yes ${word.repeat(120)} | head -c ${FLOOD_BYTES}; touch '${doneFile}'; read`);
  await until(() => sleep(100).then(() => fs.existsSync(doneFile)), 300);
  await quiet();
  const kept = await megabytesOfTextWith(word.repeat(2));
  // The extension keeps the two ends. Without them, it was not reading, and the figure would prove nothing.
  if (kept < LEAST_KEPT_MEGABYTES) throw new Error('The extension did not read the output.');
  return kept;
}

exports.run = async function measure() {
  const { file, files, output, profile, restSeconds, floods } = vscode.workspace.getConfiguration().get('bench');
  const { document } = await vscode.window.showTextDocument(vscode.Uri.file(file));
  const terminal = await openTerminal();
  // VS Code's own extensions start first, so that their time and memory are not counted as ours.
  await sleep(restSeconds * 1_000);
  if (extension.isActive) throw new Error('The extension was active too early.');
  const idle = memoryInUse();
  let started;
  const blocks = await profiled(profile, () => blocksDuring(async () => (started = await start(document, terminal))));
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
  const later = memoryInUse();
  await sleep(restSeconds * 1_000);
  const memory = { idle, later, rested: memoryInUse() };
  const flood = floods ? await floodTerminal(terminal, `${output}.flooded`) : undefined;
  fs.writeFileSync(output, JSON.stringify({ ...started, blocks, keystroke: median(latencies), memory, flood }));
};
