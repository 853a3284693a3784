const assert = require('assert');
const vscode = require('vscode');
const {
  actionsOn,
  hasActionsOn,
  closeAll,
  configure,
  diagnosticsOf,
  inWorkspace,
  marked,
  open,
  replaceText,
  ruleTip,
  run,
  runAction,
  show,
  until,
  write,
} = require('./helpers');

const { fs } = vscode.workspace;
const read = async (uri) => new TextDecoder().decode(await fs.readFile(uri));
const pair = (before, after) => `\n\`\`\`ruby before\n${before}\n\`\`\`\n\n\`\`\`ruby after\n${after}\n\`\`\`\n`;
const lensesOf = async ({ uri }) =>
  (await run('vscode.executeCodeLensProvider', uri)).filter(({ command }) => command?.command.startsWith('til.'));
const lensTitled = (document, title) =>
  until(`a lens like ${title}`, async () =>
    (await lensesOf(document)).find(({ command }) => title.test(command.title)),
  );

async function newTipFrom(code, options) {
  const document = await open('a.rb', `${code}\n`);
  vscode.window.activeTextEditor.selection = new vscode.Selection(
    document.positionAt(0),
    document.positionAt(code.length),
  );
  return run('til.newTip', options);
}

async function completionsAt({ uri }, line, column) {
  const { items } = await run('vscode.executeCompletionItemProvider', uri, new vscode.Position(line, column));
  return items
    .filter(({ kind }) => kind === vscode.CompletionItemKind.Property || kind === vscode.CompletionItemKind.EnumMember)
    .map(({ label }) => label.label ?? label);
}

describe('writing a tip', () => {
  afterEach(async () => {
    await closeAll();
    await configure('folders', undefined);
    for (const folder of ['.til', 'own-tips', 'tips', 'scan'])
      await fs.delete(inWorkspace(folder), { recursive: true }).then(undefined, () => undefined);
  });

  it('goes from a selection to a hint in another file, asking nothing', async () => {
    const uri = await newTipFrom('ledger.post_entry(amount, strict: true)');
    const { document, selection } = vscode.window.activeTextEditor;
    assert.strictEqual(uri.path, inWorkspace('.til/ruby/post-entry.md').path);
    assert.deepStrictEqual(
      [document.uri.path, document.getText(selection), document.isDirty],
      [uri.path, 'About `post_entry`', false],
    );
    await lensTitled(document, /1 example passes/);
    await marked(await open('b.rb', '@book.post_entry(5, strict: true)\n@book.post_entry(5)\n'), ['post_entry']);
  });

  it('never overwrites a file or hides a built-in tip', async () => {
    const empty = await write('.til/ruby/taken.md', '');
    assert.match((await newTipFrom('a.one_call', { title: 'Taken' })).path, /ruby\/taken-2\.md$/);
    assert.strictEqual(await read(empty), '');
    assert.match((await newTipFrom('a.two_call', { title: 'Or assign' })).path, /ruby\/or-assign-2\.md$/);
  });

  it('writes to the folder that it is given, and to no other', async () => {
    await fs.createDirectory(inWorkspace('own-tips'));
    await configure('folders', ['own-tips']);
    const uri = await newTipFrom('a.own_call', { folder: 'personal', title: 'Mine' });
    assert.strictEqual(uri.path, inWorkspace('own-tips/ruby/mine.md').path);
    assert.match(await read(uri), /^# Mine$/m);
    assert.strictEqual(await newTipFrom('a.own_call', { folder: inWorkspace('app') }), undefined);
  });

  it('shows errors on their line before the tip is saved, and drops them with the edit', async () => {
    const document = await show(
      await write('.til/typed.md', `${ruleTip('$A.typed')}\n\`\`\`ruby before\na.typed\n\`\`\`\n`),
    );
    const problemIs = (line, message) =>
      until(`${message}`, () =>
        diagnosticsOf(document).some((found) => found.range.start.line === line && message.test(found.message)),
      );
    await replaceText(document, 'a.typed', 'a.other');
    await problemIs(9, /does not match/);
    await lensTitled(document, /1 problem, on line 10/);
    await replaceText(document, 'pattern', 'patern');
    await problemIs(2, /Did you mean `pattern`/);
    await closeAll();
    await until('the problem to go', () => diagnosticsOf(document).length === 0);
  });

  it('completes keys and values in a tip, also in a `tips` folder', async () => {
    const document = await show(await write('tips/a.md', '---\nseverity: \nrule:\n  \n---\n'));
    assert.deepStrictEqual((await completionsAt(document, 1, 10)).sort(), ['hint', 'hover', 'info', 'warning']);
    assert.ok((await completionsAt(document, 3, 2)).includes('pattern'));
  });

  it('leaves plain notes and other Markdown alone', async () => {
    assert.deepStrictEqual(
      await lensesOf(await show(await write('.til/plain.md', '---\ntags: [a]\n---\n# Plain\n'))),
      [],
    );
    for (const document of [
      await open('a.md', ruleTip('$A.b')),
      await show(await write('tips/travel.md', '---\na: 1\nb: 2\n\n---\n')),
    ]) {
      assert.deepStrictEqual([await lensesOf(document), await completionsAt(document, 3, 0)], [[], []]);
    }
  });

  it('finds where the unsaved tip matches the workspace’s own code, saved or not', async () => {
    const files = {
      '.gitignore': 'built/\n',
      'a.rb': 'a.sought\nb.sought\n',
      'view.erb': '<%= a.sought %>',
      'notes.txt': 'a.sought',
      'built/b.rb': 'a.sought',
      'vendor/c.rb': 'a.sought',
      'packed.rb': 'a.sought;'.repeat(500),
      'huge.rb': `a.sought\n${'# filler line\n'.repeat(150_000)}`,
    };
    for (const [name, text] of Object.entries(files)) await write(`scan/${name}`, text);
    await replaceText(await show(await write('scan/edited.rb', 'a.other\n')), 'other', 'sought');
    const document = await show(await write('.til/scan.md', ruleTip('$A.saved')));
    await replaceText(document, 'saved', 'sought');
    await runAction(await lensTitled(document, /Find in workspace$/));
    await lensTitled(document, /: 4 matches in 3 files, 1 skipped/);
  });

  it('adds the proposed rule and fix in one undo step', async () => {
    const text = `---\ntags: [mine] # kept\n---\n# A\n${pair('rows.old_way(1)', 'rows.new_way(1)')}`;
    const document = await show(await write('.til/pair.md', text));
    const [action] = await actionsOn(document, 'old_way');
    assert.strictEqual(await hasActionsOn(document, 'tags'), false);
    assert.strictEqual(await runAction(action), true);
    assert.strictEqual(
      document.getText(),
      text.replace('# kept\n', '# kept\nrule:\n  pattern: $ROWS.old_way($NUMBER)\nfix: $ROWS.new_way($NUMBER)\n'),
    );
    await lensTitled(document, /2 examples pass/);
    await run('undo');
    await until('the undo', () => document.getText() === text);
    assert.strictEqual(await runAction(action), false);
  });
});
