// npm run screenshots: retakes docs/images/ from the packaged extension in a real VS Code.
const path = require('node:path');
const { openVSCode, packagedVsix } = require('../test/support/vscode');
const { ROOT, runScript } = require('./lib/run');

runScript(async () => {
  const editor = await openVSCode({ vsix: await packagedVsix(), viewport: { width: 1100, height: 620 } });
  try {
    await editor.openFile('app/models/order.rb');
    await editor.hover('try', 'Read tip');
    await editor.screenshot(path.join(ROOT, 'docs/images/hover.png'));
  } finally {
    await editor.close();
  }
});
