const assert = require('assert');
const { actionsOn, closeAll, marked, open, replaceText, run, runAction, until } = require('./helpers');

const LOOKUP = `class Door
  def opposite(state)
    case state
    when :open then :shut
    when :locked then :unlocked
    when :ajar then :closed
    end
  end
end
`;

describe('code actions', () => {
  afterEach(closeAll);

  it('prefer a safe fix, and offer the tip', async () => {
    const document = await open('order.rb', 'order.try!(:city)\n');
    await marked(document, ['try!']);
    const [fix, ...others] = await actionsOn(document, 'try');
    assert.strictEqual(fix.isPreferred, true);
    assert.doesNotMatch(fix.title, /unsafe/);
    assert.ok(others.some(({ title }) => title.startsWith('Read tip: ')));
  });

  it('say what an unsafe fix changes, and do not prefer it', async () => {
    const [fix] = await actionsOn(await open('order.rb', 'order.try(:city)\n'), 'try');
    assert.match(fix.title, /\(unsafe: .{10,}\)$/);
    assert.ok(!fix.isPreferred);
  });

  it('undo a fix in two places in one step', async () => {
    const document = await open('door.rb', LOOKUP);
    await runAction((await actionsOn(document, 'case'))[0]);
    assert.match(document.getText(), /OPPOSITE_BY_STATE = \{[^]+OPPOSITE_BY_STATE\[state\]/);
    await marked(document, []);
    await run('undo');
    await until('the undo', () => !document.getText().includes('[state]'));
    assert.strictEqual(document.getText(), LOOKUP);
  });

  it('keep CRLF line endings', async () => {
    const document = await open('door.rb', LOOKUP.replaceAll('\n', '\r\n'));
    await runAction((await actionsOn(document, 'case'))[0]);
    assert.match(document.getText(), /\}\.freeze\r\n\r\n {2}def opposite/);
  });

  it('never apply a fix that was made for older text', async () => {
    const document = await open('order.rb', 'order.try!(:city)\n');
    const [fix] = await actionsOn(document, 'try');
    await replaceText(document, 'city', 'town');
    assert.strictEqual(await runAction(fix), false);
    assert.strictEqual(document.getText(), 'order.try!(:town)\n');
  });
});
