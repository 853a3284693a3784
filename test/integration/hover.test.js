const assert = require('assert');
const { allTabs, closeAll, hoverOn, linksIn, marked, open, run, until } = require('./helpers');

describe('the hover', () => {
  afterEach(closeAll);

  it('has the title, the summary, before and after, and not the message', async () => {
    const document = await open('order.rb', 'order.try(:city)\n');
    const [{ message }] = await marked(document, ['try']);
    const hover = await hoverOn(document, 'try');
    assert.match(hover, /^#### .+\n\n.{40,}\n\n\[Read tip\].*\n\n```ruby\n# Before\n[^]+# After\n/);
    const letters = (text) => text.replace(/[^a-z]/gi, '');
    assert.ok(!letters(hover).includes(letters(message)));
  });

  it('is on the marked token only', async () => {
    const document = await open('order.rb', 'order.try(:city)\n');
    await marked(document, ['try']);
    assert.strictEqual(await hoverOn(document, 'order'), '');
  });

  it('links to the tip and to the fix', async () => {
    const document = await open('a b (50%) é.rb', 'order.try!(:city)\n');
    const [read, fix] = linksIn(await hoverOn(document, 'try'));
    assert.deepStrictEqual([read.label, fix.label], ['Read tip', 'Apply fix']);
    await run(fix.command, ...fix.args);
    assert.strictEqual(document.getText(), 'order&.city\n');
    await run(read.command, ...read.args);
    const tab = await until('the reader', () => allTabs().find(({ label }) => label.startsWith('TIL: ')));
    assert.strictEqual(tab.group.viewColumn, 2);
  });
});
