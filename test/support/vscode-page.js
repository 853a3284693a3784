// These run inside the page, so each can use only its arguments. Monaco draws spaces as no-break spaces.

/** The centre of the first `text` that is drawn on one line, or undefined. */
function centreOfText(viewLines, text) {
  for (const line of [...viewLines.children].sort((a, b) => a.offsetTop - b.offsetTop)) {
    const start = line.textContent.replaceAll('\u00a0', ' ').indexOf(text);
    if (start === -1) continue;
    const positionOf = (offset) => {
      const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
      let remaining = offset;
      while (remaining > walker.nextNode().length) remaining -= walker.currentNode.length;
      return [walker.currentNode, remaining];
    };
    const range = document.createRange();
    range.setStart(...positionOf(start));
    range.setEnd(...positionOf(start + text.length));
    const { x, y, width, height } = range.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  }
  return undefined;
}

function drawnText(viewLines) {
  if (viewLines.offsetHeight > viewLines.closest('.monaco-editor').offsetHeight) {
    throw new Error('Only the lines in view can be read, and this file does not fit. Use a taller viewport.');
  }
  return [...viewLines.children]
    .sort((a, b) => a.offsetTop - b.offsetTop)
    .map((line) => line.textContent.replaceAll('\u00a0', ' '))
    .join('\n');
}

/** The end-of-line labels, which are drawn by a style and are no part of the text. */
function drawnLabels(viewLines) {
  const lines = [...viewLines.children].sort((a, b) => a.offsetTop - b.offsetTop);
  return lines.flatMap((line, index) =>
    [...line.querySelectorAll('span')]
      .map((span) => getComputedStyle(span, '::after').content)
      .filter((content) => content.startsWith('"TIL'))
      .map((content) => ({ line: index + 1, text: JSON.parse(content) })),
  );
}

/** Gives an object whose `picked` turns true when the quick pick's row with this label is clicked. */
function watchForPick(label) {
  const watch = { picked: false };
  const notice = ({ target }) => {
    const row = target.closest('.quick-input-widget .monaco-list-row');
    if (row?.querySelector('.label-name')?.textContent.trim() !== label) return;
    watch.picked = true;
    document.removeEventListener('click', notice, true);
  };
  document.addEventListener('click', notice, true);
  return watch;
}

module.exports = { centreOfText, drawnLabels, drawnText, watchForPick };
