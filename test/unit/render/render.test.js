const assert = require('node:assert/strict');
const MarkdownIt = require('markdown-it').default ?? require('markdown-it');
const { hoverText, hoverTitle } = require('../../../src/render/hover-text.ts');
const { noteOrigin } = require('../../../src/render/note-origin.ts');
const { tipHtml } = require('../../../src/render/tip-html.ts');
const { note } = require('../../support/core');

const HOSTILE =
  '[run](command:workbench.action.quit) <img src=x onerror=alert(1)> ![pixel](https://example.com/p.png) <command:til.search>';

const IMAGES = {
  allowsRemote: false,
  readLocal: async (address) => (address === 'here.png' ? 'data:image/png;base64,AA' : undefined),
};
const render = (text, images = IMAGES) => tipHtml(note(text).tip, images);

describe('rendering a tip', () => {
  const { tip } = note(
    `---\ntags: ["<b>tag</b>"]\n---\n# ${HOSTILE}\n\n${HOSTILE} \`\`a\`b\`\`\n\n~~~ruby before\n\`\`\`\n${HOSTILE}\n~~~\n`,
  );

  it('keeps its text out of the hover’s links, images and markup', () => {
    const html = new MarkdownIt({ html: true }).render(
      [hoverTitle(tip), ...Object.values(hoverText(tip))].join('\n\n'),
    );
    assert.doesNotMatch(html, /<(a|img|script)\b/);
    assert.match(html, /<code>a`b<\/code>/);
  });

  it('keeps its text out of the reader’s markup and command links', async () => {
    const html = await tipHtml(tip, IMAGES);
    assert.doesNotMatch(html, /"command:|<img|<b>/);
    assert.match(html, /&lt;img src=x/);
  });

  it('shows a plain note where it gets to the hovered name', () => {
    const { summary, examples } = hoverText(
      note('Picture a table.\n\n```sh\nls\n```\n\nUse `in_batches`\n\n```rb\na.in_batches\n```').tip,
      'in_batches',
    );
    assert.deepEqual([summary, examples], ['Use ` in_batches `', '```ruby\na.in_batches\n```']);
  });

  describe('a before and after pair in the hover', () => {
    const shown = (before, after) =>
      hoverText(note(`~~~ruby before\n${before}\n~~~\n~~~ruby after\n${after}\n~~~`).tip).examples;
    const pair = (before, after) => `\`\`\`ruby\n# Before\n${before}\n# After\n${after}\n\`\`\``;
    const inMethod = (code) => `require 'zoo'\n\ndef feed\n  ${code}\nend`;

    it('is cut down to the lines that differ when it is long', () => {
      assert.equal(shown(inMethod('a'), inMethod('if b\n    a\n  end')), pair('a', 'if b\n  a\nend'));
    });

    it('is whole when it is short, or when lines are only added or removed', () => {
      const [fewer, more] = [inMethod('a'), inMethod('a\n  b')];
      for (const versions of [
        ['a\nb', 'a\nc'],
        [fewer, more],
        [more, fewer],
        [more, more],
      ])
        assert.equal(shown(...versions), pair(...versions));
    });
  });

  it('labels before and after, and calls a lone before an example', async () => {
    const labels = async (text) =>
      [...(await render(text)).matchAll(/<figcaption><strong>(.*?)</g)].map(([, label]) => label);
    assert.deepEqual(await labels('```ruby before\na\n```\n```ruby after\nb\n```\n```ruby fine\nc\n```'), [
      'Before',
      'After',
      'Fine as it is',
    ]);
    assert.deepEqual(await labels('```ruby before\na\n```'), ['Example']);
  });

  it('lets a few plain tags through, and shows other markup as text', async () => {
    const html = await render(
      '<kbd>K</kbd> <b onclick="x()">b</b><!-- hidden -->\n\n<script>alert(1)</script>\n\n<iframe src="//example.com">',
    );
    assert.match(html, /<kbd>K<\/kbd> &lt;b onclick/);
    assert.doesNotMatch(html, /<script|<iframe|hidden/);
  });

  it('embeds local images, and loads remote ones only when allowed', async () => {
    const text =
      '![a](here.png) ![[here.png|300]] <img src="here.png" onerror="x()"> ![b](gone.png) ![c](http://example.com/c.png) <img src="//example.com/d.png">';
    const sources = async (images) =>
      [...(await render(text, images)).matchAll(/<img src="(.*?)" alt="[^"]*">/g)].map(([, source]) =>
        source.slice(0, 25),
      );
    const local = Array(3).fill('data:image/png;base64,AA');
    assert.deepEqual(await sources(IMAGES), local);
    assert.deepEqual(await sources({ ...IMAGES, allowsRemote: true }), [
      ...local,
      'https://example.com/c.png',
      'https://example.com/d.png',
    ]);
  });

  it('hands relative links, wikilinks and site links to the extension', async () => {
    const html = await render(
      '[a](../b.md) [[Ruby: c|see]] [d]({% post_url 2020-01-01-d %}) [e]({{< ref "e.md" >}}) [f]({{ site.baseurl }}/f/) [g](https://example.com) `[[h]]`',
    );
    assert.deepEqual(
      [...html.matchAll(/data-link="(.*?)"/g)].map(([, address]) => address),
      ['../b.md', 'Ruby%3A c', '2020-01-01-d', 'e.md', '/f/'],
    );
  });

  it('highlights fences by any spelling, and Liquid and Hugo blocks', async () => {
    for (const block of [
      '```RB\nnil\n```',
      '~~~ {.ruby}\nnil\n~~~',
      '```ruby{1} title="a"\nnil\n```',
      'So:\n{% highlight ruby linenos %}\n{% raw %}\nnil\n{% endraw %}\n{% endhighlight %}',
      '{{< highlight ruby >}}\nnil\n{{< /highlight >}}',
    ]) {
      assert.match(await render(block), /<code><span class="hljs-literal">nil<\/span><\/code>/, block);
    }
  });
});

describe('a bare web address in a note', () => {
  it('becomes a link', async () =>
    assert.match(await render('See https://example.com/a for more.'), /<a href="https:\/\/example.com\/a">/));
});

describe('the hover of a plain note', () => {
  it('shows a link that is defined further down as its text', () => {
    const { tip } = note(
      '# Zip\n\nSee [`zip`] and [the guide][1], not [this].\n\n[`zip`]: https://a.test\n[1]: https://a.test\n',
    );
    assert.equal(
      hoverText(tip).summary.replaceAll('\\', '').replaceAll('&nbsp;', ' '),
      'See ` zip ` and the guide, not [this].',
    );
  });

  it('puts no words in its mouth where the old form is a known one', () => {
    const recalled = { reason: 'old form', subject: 'a == b', replacement: 'same?' };
    const said = (isKnown) => noteOrigin(note('# Compare\n').tip, { ...recalled, isKnown });
    assert.equal(said(false), 'Your note in tips replaces ` a == b ` with ` same? `.');
    assert.equal(said(true), 'Your note in tips seems to apply to code like ` a == b `. Try ` same? `.');
  });
});
