const assert = require('assert');
const vscode = require('vscode');
const { closeAll, diagnosticsOf, hoverOn, marked, open, replaceText, show } = require('./helpers');

const TRY = 'a.try(:b)\n';
const DELIMITER = 'A'.repeat(300);
const REFUSED = {
  'that is too long': TRY.repeat(200_001),
  'that is nested too deeply': `${'[\n'.repeat(50_000)}${TRY}${']\n'.repeat(50_000)}`,
  'with too many hints': TRY.repeat(2_001),
  'that faults the parser': `${TRY}x = <<${DELIMITER}\nb\n${DELIMITER}\n`,
};

describe('in the editor, a file', () => {
  afterEach(closeAll);

  for (const [name, text] of Object.entries(REFUSED)) {
    it(`${name} gets no tips, and other files keep theirs`, async () => {
      const before = await open('before.rb', TRY);
      await marked(before, ['try']);

      const refused = await open('refused.rb', text);
      // A hover waits for the file's analysis.
      assert.strictEqual(await hoverOn(refused, 'try'), '');
      await marked(await open('next.rb', TRY), ['try']);
      assert.deepStrictEqual(diagnosticsOf(refused), []);

      await show(before.uri);
      assert.notStrictEqual(await hoverOn(before, 'try'), '');
      await replaceText(before, 'a.', 'c.try!(:d)\na.');
      await marked(before, ['try!', 'try']);

      const mend = new vscode.WorkspaceEdit();
      mend.replace(refused.uri, new vscode.Range(0, 0, refused.lineCount, 0), TRY);
      await vscode.workspace.applyEdit(mend);
      await marked(refused, ['try']);
    });
  }
});
