const assert = require('assert');
const vscode = require('vscode');
const {
  actionsOn,
  choose,
  closeAll,
  marked,
  onSave,
  open,
  replaceText,
  run,
  runAction,
  saveWithActions,
  until,
} = require('./helpers');

const MIXED = 'a.try!(:b).try!(:c)\nd.try(:e)\nf = f || 1\n';

describe('fixing all', () => {
  afterEach(async () => {
    await onSave(undefined);
    await closeAll();
  });

  it('fixes one tip in the file, as one undo step', async () => {
    const document = await open('a.rb', MIXED);
    await choose(document, 'try(', /^Fix all .*unsafe/);
    assert.strictEqual(document.getText(), 'a&.b&.c\nd&.e\nf = f || 1\n');
    await run('undo');
    await until('the undo', () => document.getText() === MIXED);
  });

  it('keeps to safe fixes when it starts from a safe one', async () => {
    const document = await open('a.rb', MIXED);
    await choose(document, 'try!', /^Fix all/);
    assert.strictEqual(document.getText(), 'a&.b&.c\nd.try(:e)\nf = f || 1\n');
  });

  it('applies only safe fixes on save, and none that is ignored', async () => {
    await onSave({ 'source.fixAll.til': 'explicit' });
    const document = await open('a.rb', `${MIXED}g.try!(:h) # til-ignore\n`);
    await replaceText(document, '1', '2');
    await saveWithActions(document);
    const saved = new TextDecoder().decode(await vscode.workspace.fs.readFile(document.uri));
    assert.strictEqual(saved, 'a&.b&.c\nd.try(:e)\nf ||= 2\ng.try!(:h) # til-ignore\n');
  });

  it('drops what it has prepared when the text changes', async () => {
    const document = await open('a.rb', MIXED);
    const [action] = await actionsOn(document, 'try', 'source.fixAll.til');
    await replaceText(document, 'a.', 'longer.');
    await runAction(action);
    assert.strictEqual(document.getText(), MIXED.replace('a.', 'longer.'));
  });

  it('is cancelled by typing while it works', async () => {
    const code = 'a.try!(:b)\n'.repeat(1_500);
    const document = await open('a.rb', code);
    await marked(document, Array(1_500).fill('try!'));
    const fixing = run('til.fixAll');
    await replaceText(document, 'a.', 'z.');
    await fixing;
    assert.strictEqual(document.getText(), code.replace('a.', 'z.'));
  });

  it('has a command', async () => {
    const document = await open('a.rb', MIXED);
    await run('til.fixAll');
    assert.strictEqual(document.getText(), 'a&.b&.c\nd.try(:e)\nf ||= 1\n');
  });
});
