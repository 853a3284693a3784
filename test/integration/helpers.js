const vscode = require('vscode');

const run = (command, ...args) => vscode.commands.executeCommand(command, ...args);

/** Repeats `attempt` until it gives something truthy, and returns that. */
async function until(description, attempt) {
  const deadline = Date.now() + 20_000;
  for (;;) {
    const result = await attempt();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`Timed out waiting for ${description}.`);
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}

const inWorkspace = (path) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, path);

async function write(path, text) {
  await vscode.workspace.fs.writeFile(inWorkspace(path), new TextEncoder().encode(text));
  return inWorkspace(path);
}

async function show(target) {
  const document = await vscode.workspace.openTextDocument(target);
  await vscode.window.showTextDocument(document, { preview: false, viewColumn: vscode.ViewColumn.One });
  return document;
}

let fileCount = 0;

/** Shows a new file with this text, in a folder of its own. */
async function open(name, text) {
  return show(await write(`case-${++fileCount}/${name}`, text));
}

const diagnosticsOf = ({ uri }) => vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'TIL');

/** Waits until the document's diagnostics underline exactly these texts. */
async function marked(document, expected) {
  const marks = () => diagnosticsOf(document).map(({ range }) => document.getText(range));
  try {
    await until('diagnostics', () => JSON.stringify(marks()) === JSON.stringify(expected));
  } catch {
    throw new Error(`Expected marks on ${JSON.stringify(expected)}, but they are on ${JSON.stringify(marks())}.`);
  }
  return diagnosticsOf(document);
}

function positionOf(document, text) {
  const offset = document.getText().indexOf(text);
  if (offset < 0) throw new Error(`There is no "${text}" in the document.`);
  return document.positionAt(offset + 1);
}

/** The Markdown of our hover on the first `text`, or '' if there is none. */
async function hoverOn(document, text) {
  const hovers = await run('vscode.executeHoverProvider', document.uri, positionOf(document, text));
  return hovers
    .flatMap(({ contents }) => contents.map(({ value }) => value))
    .filter((value) => value.includes('command:til.'))
    .join('\n');
}

/** The command links in Markdown, as `{ label, command, args }`. */
function linksIn(markdown) {
  return [...markdown.matchAll(/(?<!\\)\[([^\]]+)\]\((command:[^)]+)\)/g)].map(([, label, target]) => {
    const { path, query } = vscode.Uri.parse(target);
    return { label, command: path, args: JSON.parse(decodeURIComponent(query)) };
  });
}

/** Our actions on the first `text`, or undefined if VS Code says that it cancelled the request. */
async function askForActions(document, text, kind) {
  const position = positionOf(document, text);
  const range = new vscode.Range(position, position);
  try {
    const actions = await run('vscode.executeCodeActionProvider', document.uri, range, kind);
    return actions.filter(({ command }) => command?.command.startsWith('til.'));
  } catch (error) {
    if (error.name === 'Canceled') return undefined;
    throw error;
  }
}

// VS Code cancels a request when any extension registers a provider, as its language servers do once they have started.
// That often looks like an empty answer, so this waits for one that is not.
const actionsOn = (document, text, kind) =>
  until(`actions on "${text}"`, async () => {
    const actions = await askForActions(document, text, kind);
    return actions?.length > 0 && actions;
  });

const hasActionsOn = async (document, text) =>
  (await until(`an answer on "${text}"`, () => askForActions(document, text))).length > 0;

const runAction = ({ command }) => run(command.command, ...command.arguments);

/** Runs the action on the first `text` whose title matches. */
async function choose(document, text, title) {
  const action = (await actionsOn(document, text)).find((offered) => title.test(offered.title));
  if (!action) throw new Error(`No action on "${text}" matches ${title}.`);
  await runAction(action);
}

const onSave = (value) =>
  vscode.workspace.getConfiguration('editor').update('codeActionsOnSave', value, vscode.ConfigurationTarget.Global);

/** Saves the active document until its actions change it. VS Code cancels them as it does any others. */
async function saveWithActions(document) {
  const unfixed = document.getText();
  await until('a save with its actions', async () => {
    await run('workbench.action.files.save');
    return document.getText() !== unfixed;
  });
}

async function replaceText(document, oldText, newText) {
  const start = document.getText().indexOf(oldText);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(
    document.uri,
    new vscode.Range(document.positionAt(start), document.positionAt(start + oldText.length)),
    newText,
  );
  if (start < 0 || !(await vscode.workspace.applyEdit(edit))) throw new Error(`Could not replace "${oldText}".`);
}

const configure = (key, value) =>
  vscode.workspace.getConfiguration('til').update(key, value, vscode.ConfigurationTarget.Global);

/** A tip for Ruby with this pattern, and more front matter. */
const ruleTip = (pattern, more = '') =>
  `---\nlanguage: ruby\nrule: { pattern: "${pattern}" }\n${more}\n---\n# A test tip\n\nIts summary.\n`;

const allTabs = () => vscode.window.tabGroups.all.flatMap((group) => group.tabs);

async function closeAll() {
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await vscode.window.showTextDocument(document);
    await run('workbench.action.revertAndCloseActiveEditor');
  }
  await run('workbench.action.closeAllEditors');
}

module.exports = {
  run,
  until,
  inWorkspace,
  write,
  show,
  open,
  diagnosticsOf,
  marked,
  positionOf,
  hoverOn,
  linksIn,
  actionsOn,
  hasActionsOn,
  runAction,
  choose,
  onSave,
  saveWithActions,
  replaceText,
  configure,
  ruleTip,
  allTabs,
  closeAll,
};
