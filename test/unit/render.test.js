const assert = require('node:assert/strict');
const MarkdownIt = require('markdown-it').default ?? require('markdown-it');
const { hoverExamples, hoverSummary } = require('../../src/render/hover-text.ts');
const { tipHtml } = require('../../src/render/tip-html.ts');
const { note } = require('../support/core');

const HOSTILE = '[run](command:workbench.action.quit) <img src=x onerror=alert(1)> ![pixel](https://example.com/p.png) <command:til.search>';

describe('rendering a tip', () => {
  const { tip } = note(`---\ntags: ["<b>tag</b>"]\n---\n# ${HOSTILE}\n\n${HOSTILE} \`\`a\`b\`\`\n\n~~~ruby before\n\`\`\`\n${HOSTILE}\n~~~\n`);

  it('keeps its text out of the hover’s links, images and markup', () => {
    const html = new MarkdownIt({ html: true }).render(`${hoverSummary(tip, true)}\n\n${hoverExamples(tip, ['ruby'])}`);
    assert.doesNotMatch(html, /<(a|img|script)\b/);
    assert.match(html, /<code>a`b<\/code>/);
  });

  it('keeps its text out of the reader’s markup and command links', () => {
    const html = tipHtml(tip);
    assert.doesNotMatch(html, /href="command:|<img src=x|<b>/);
    assert.match(html, /&lt;img src=x/);
  });

  it('labels before and after, and calls a lone before an example', () => {
    const labels = (text) => [...tipHtml(note(text).tip).matchAll(/<figcaption><strong>(.*?)</g)].map(([, label]) => label);
    assert.deepEqual(labels('```ruby before\na\n```\n```ruby after\nb\n```\n```ruby fine\nc\n```'), ['Before', 'After', 'Fine as it is']);
    assert.deepEqual(labels('```ruby before\na\n```'), ['Example']);
  });
});
