const assert = require('node:assert/strict');
const { decode, encode } = require('../../../src/base/encoding.ts');

describe('encodings', () => {
  const TEXT = 'puts "café 🍮"\r\n';
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const FILES = [
    ['UTF-8', Buffer.from(TEXT), TEXT],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`), TEXT],
    ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`), TEXT],
    ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16(), TEXT],
    ['UTF-16LE without a mark', utf16(TEXT), TEXT],
    ['UTF-16BE without a mark', utf16(TEXT).swap16(), TEXT],
    ['Windows-1252', Buffer.from([0x63, 0xe9, 0x80]), 'cé€'],
    ['Windows-1252 after a UTF-8 mark', Buffer.from([0xef, 0xbb, 0xbf, 0xe9]), 'é'],
    ['an empty file', Buffer.alloc(0), ''],
  ];
  for (const [title, bytes, text] of FILES) {
    it(`reads ${title} and writes the same bytes`, () => {
      assert.equal(decode(bytes).text, text);
      assert.deepEqual(Buffer.from(encode(decode(bytes))), bytes);
    });
  }

  it('keeps every byte of an unknown encoding', () => {
    const bytes = Uint8Array.from({ length: 255 }, (_, index) => index + 1);
    assert.deepEqual(encode(decode(bytes)), bytes);
  });

  it('refuses what it cannot read or write', () => {
    assert.throws(() => decode(Buffer.from([0x89, 0x50, 0, 0, 0, 0, 1, 2])), /binary file/);
    assert.throws(() => decode(Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0])), /UTF-32/);
    assert.throws(() => decode(Buffer.from([0xff, 0xfe, 0x61])), /not valid UTF-16/);
    assert.throws(() => encode({ text: '→', encoding: 'single-byte', hasMark: false }), /cannot hold “→”/);
  });
});
