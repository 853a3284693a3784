const assert = require('assert');
const vscode = require('vscode');
const {
  closeAll,
  configure,
  hoverOn,
  marked,
  onSave,
  open,
  replaceText,
  run,
  saveWithActions,
  show,
  write,
} = require('./helpers');

describe('what the project allows', () => {
  const disposables = [];
  afterEach(async () => {
    await onSave(undefined);
    await configure('exclude', undefined);
    await closeAll();
    for (const disposable of disposables.splice(0)) disposable.dispose();
  });

  it('follows til.exclude in a notebook’s cells', async () => {
    const cells = [{ cell_type: 'code', source: ['a.try(:b)\n'], metadata: {}, outputs: [] }];
    const metadata = { language_info: { name: 'ruby' } };
    const uri = await write('books/old/a.ipynb', JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 2 }));
    const notebook = await vscode.workspace.openNotebookDocument(uri);
    await vscode.window.showNotebookDocument(notebook);
    const { document } = notebook.cellAt(0);
    assert.strictEqual(document.languageId, 'ruby');
    await marked(document, ['try']);
    await configure('exclude', ['books/old']);
    await marked(document, []);
  });

  it('gives no tips in installed packages outside the workspace, but does in other files there', async () => {
    // An unsaved file can have any path, also where the test has no disk.
    const hoverAt = async (path) => {
      const document = await show(vscode.Uri.from({ scheme: 'untitled', path }));
      await vscode.window.activeTextEditor.edit((edit) => edit.insert(new vscode.Position(0, 0), 'a.try(:b)\n'));
      return hoverOn(document, 'try');
    };
    assert.match(await hoverAt('/elsewhere/gems/mine/a.rb'), /safe-navigation/);
    for (const folder of ['.gem/ruby/3.3.0/gems/rack-3.1.0/lib', 'node_modules/pad'])
      assert.strictEqual(await hoverAt(`/elsewhere/${folder}/a.rb`), '');
  });

  it('does not fix on save where source.fixAll.til is turned off', async () => {
    await onSave({ 'source.fixAll': 'explicit', 'source.fixAll.til': 'never' });
    const document = await open('a.rb', 'a.try!(:b) # old\n');
    await replaceText(document, 'old', 'new');
    await marked(document, ['try!']);
    await run('workbench.action.files.save');
    assert.strictEqual(document.getText(), 'a.try!(:b) # new\n');
  });

  for (const kind of ['source.fixAll.til', 'source.fixAll'])
    it(`leaves what a linter reports to the linter, with ${kind} on save`, async () => {
      await onSave({ [kind]: 'explicit' });
      const document = await open('a.rb', 'a.try!(:b).try!(:c)\nf = f || 1\nf = f || 1\n# old\n');
      await replaceText(document, 'old', 'new');
      const linter = vscode.languages.createDiagnosticCollection('a linter');
      disposables.push(linter);
      const report = new vscode.Diagnostic(new vscode.Range(1, 0, 1, 10), 'Use ||=');
      linter.set(document.uri, [Object.assign(report, { source: 'RuboCop', code: 'Style/SelfAssignment' })]);
      await saveWithActions(document);
      assert.strictEqual(document.getText(), 'a&.b&.c\nf = f || 1\nf ||= 1\n# new\n');
    });
});
