const assert = require('assert');
const vscode = require('vscode');
const { actionsOn, closeAll, inWorkspace, open, run, until, write } = require('./helpers');

describe('a note on another extension’s diagnostic', () => {
  const linter = vscode.languages.createDiagnosticCollection('linter');
  after(async () => {
    linter.dispose();
    await vscode.workspace.fs.delete(inWorkspace('.til/quoted.md'));
    await closeAll();
  });

  it('is in its hover and its menu, with the note’s text as text', async () => {
    const title = '[x](command:til.showLog) is a shadow';
    await write('.til/quoted.md', `---\nerror: The name 'a' hides another one\n---\n# \\${title}\n`);
    const document = await open('a.txt', 'one two');
    const { uri } = document;
    const ranges = [new vscode.Range(0, 0, 0, 3), new vscode.Range(0, 4, 0, 7)];
    const messages = ["The name 'total' hides another one", "The name 'total' is not used"];
    linter.set(
      uri,
      ranges.map((range, index) => new vscode.Diagnostic(range, messages[index])),
    );
    const hover = async ({ start }) =>
      (await run('vscode.executeHoverProvider', uri, start)).flatMap(({ contents }) =>
        contents.map(({ value }) => value),
      );
    const [text] = await until('the hover', async () =>
      (await hover(ranges[0])).length > 0 ? hover(ranges[0]) : false,
    );
    assert.match(text, /Your team’s note quotes this error/);
    assert.doesNotMatch(text, /\]\(command:til\.showLog/);
    assert.deepEqual(await hover(ranges[1]), []);
    const actions = await actionsOn(document, 'one');
    assert.deepEqual(
      actions.filter(({ command }) => command?.command === 'til.openTip').map(({ command }) => command.arguments),
      [['quoted']],
    );
  });
});
