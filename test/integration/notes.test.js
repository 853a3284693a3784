const assert = require('assert');
const vscode = require('vscode');
const {
  closeAll,
  configure,
  hoverOn,
  inWorkspace,
  linksIn,
  open,
  positionOf,
  run,
  runAction,
  until,
  write,
} = require('./helpers');

const PLAIN = '# Keep the order\r\n\r\nSomething that I learned.\r\n';
const textOf = async (uri) => new TextDecoder().decode(await vscode.workspace.fs.readFile(uri));
const hoverWith = (document, token) => until('the note', () => hoverOn(document, token));

describe('a plain note', () => {
  afterEach(async () => {
    await closeAll();
    await vscode.workspace.fs.delete(inWorkspace('.til/plain'), { recursive: true });
  });

  it('says whose it is, and leaves the one subject that it is said not to be about', async () => {
    await write('.til/plain/two.md', '---\nlanguage: ruby\nabout: [zip_up, zip_down]\n---\n# Zips\n\nText.\n');
    const document = await open('a.rb', 'a.zip_up\na.zip_down\n');
    const hover = await hoverWith(document, 'zip_up');
    assert.match(hover, /Your team’s note is attached to ` zip_up `/);
    const { command, args } = linksIn(hover).find(({ label }) => label === 'Not about this');
    await runAction({ command: { command, arguments: args } });
    assert.strictEqual(await hoverOn(document, 'zip_up'), '');
    assert.match(await hoverWith(document, 'zip_down'), /Zips/);
  });

  it('is attached to the token at the cursor, and is otherwise as it was', async () => {
    const note = await write('.til/plain/order.md', PLAIN);
    const document = await open('a.rb', 'a.line_up(1)\n');
    const position = positionOf(document, 'line_up');
    vscode.window.activeTextEditor.selection = new vscode.Selection(position, position);
    await until('the note to be attached', async () => {
      await run('til.attachNote', 'plain/order');
      return (await textOf(note)) !== PLAIN;
    });
    assert.strictEqual(await textOf(note), `---\r\nabout: line_up\r\n---\r\n${PLAIN}`);
    assert.match(await hoverWith(document, 'line_up'), /Keep the order/);
  });
});

describe('a personal note on a library’s method', () => {
  const folder = () => inWorkspace('../namesake-notes');
  let provider;
  after(async () => {
    provider?.dispose();
    await closeAll();
    await configure('folders', undefined);
    await vscode.workspace.fs.delete(folder(), { recursive: true });
  });

  it('leaves a token that is defined in the project, but waits for no slow language server', async () => {
    const note = '# Slice with each_zipped\n\nUse `each_zipped`.\n\n```ruby\nrows.each_zipped(2) { |a| a }\n```\n';
    await write('../namesake-notes/ruby/zipped.md', note);
    await configure('folders', ['../namesake-notes']);
    const document = await open('a.rb', 'a.each_zipped(3) { |b| b }\n');
    await hoverWith(document, 'each_zipped');

    let answer;
    provider = vscode.languages.registerDefinitionProvider('ruby', { provideDefinition: () => answer });
    const definedIn = (path) => new vscode.Location(inWorkspace(path), new vscode.Position(0, 0));
    answer = definedIn('lib/zipping.rb');
    await until('the note to go', async () => (await hoverOn(document, 'each_zipped')) === '');
    for (answer of [definedIn('vendor/bundle/zipping.rb'), new Promise(() => {})])
      assert.match(await hoverWith(document, 'each_zipped'), /Slice with/);
  });
});
