const number = (value) =>
  Math.abs(value) >= 100 ? Math.round(value).toLocaleString('en') : value.toFixed(Math.abs(value) < 2 ? 2 : 1);
const ms = (value) => `${number(value)} ms`;
const mb = (value) => `${number(value)} MB`;

const MEMORY_PARTS = { heap: 'live heap', spare: 'spare heap', buffers: 'WASM and buffers', native: 'native' };

const verdict = (isMet) => (isMet ? 'met' : 'missed');
const faster = (what, ours, theirs, peer, least) => [
  what,
  `${ms(ours)}; ${peer} ${ms(theirs)}`,
  `${number(theirs / ours)} times faster`,
  `${least} times`,
  verdict(theirs / ours >= least),
];
const ratio = (what, value, base, unit, most) => [
  what,
  `${unit(value)} against ${unit(base)}`,
  `${number(value / base)} times`,
  `at most ${most}`,
  verdict(value / base <= most),
];
const within = (what, value, unit, most, detail = '') => [
  what,
  detail,
  unit(value),
  `at most ${most}`,
  verdict(value <= most),
];
const noted = (what, detail, result) => [what, detail, result, '', ''];

/** The figures as a Markdown table, each beside its target. */
function table({
  analysis,
  commands: { cold, scan, fixes, lastRelease, ruleCount },
  loading: [notes, manyNotes],
  openFile: [file, largeFile],
  endurance,
  editor,
  vsixBytes,
}) {
  const { idle, later, rested } = editor.memory;
  const added = (memory, part) => memory[part] - idle[part];
  const partsOf = (memory) =>
    Object.entries(MEMORY_PARTS)
      .map(([part, name]) => `${name} ${mb(added(memory, part))}`)
      .join(', ');
  const rows = [
    ['What', 'Measured', 'Result', 'Target', ''],
    Array(5).fill('---'),
    faster('Keystroke to findings', analysis.keystroke, analysis.warmRubocop, 'warm RuboCop', 60),
    noted('The same, 95th percentile', '', ms(analysis.keystroke95)),
    noted('The first keystroke in a method', 'the whole file is searched', ms(analysis.firstKeystroke)),
    ...analysis.otherKeystrokes.map(({ title, name, lines, time }) =>
      noted(`Keystroke in ${title}`, `${name}, ${number(lines)} lines`, ms(time)),
    ),
    ratio('Full analysis, to a bare parse', analysis.full, analysis.parse, ms, 1.5),
    ratio(`Cold start, to ${lastRelease}`, cold.til, cold.release, ms, 1),
    noted('Cold start, to RuboCop', `RuboCop ${ms(cold.rubocop)}`, `${number(cold.rubocop / cold.til)} times faster`),
    ratio(`\`til scan\`, to ${lastRelease}`, scan.til, scan.release, ms, 1),
    noted('`til scan`, to RuboCop', `RuboCop ${ms(scan.rubocop)}`, `${number(scan.rubocop / scan.til)} times faster`),
    noted(
      '`til scan`, to ast-grep',
      `ast-grep with ${ruleCount} rules ${ms(scan.astGrep)}`,
      `${number(scan.til / scan.astGrep)} times`,
    ),
    noted(
      '`til scan`, to a bare parse',
      `Node parsing each file ${ms(scan.parse)}`,
      `${number(scan.til / scan.parse)} times`,
    ),
    ratio('Ten times the triggers: keystroke', analysis.keystrokeManyTriggers, analysis.keystroke, ms, 1.2),
    ratio('Ten times the file: keystroke', ...analysis.keystrokeLarge, ms, 3),
    ratio('Ten times the file: full analysis', ...analysis.fullLarge, ms, 12),
    ratio('Ten times the file: memory', largeFile.perDocument, file.perDocument, mb, 12),
    ratio('Ten times the notes: loading', manyNotes.loading, notes.loading, ms, 12),
    ratio('Ten times the notes: memory', manyNotes.notesMemory, notes.notesMemory, mb, 12),
    within('Listing the fixes of 2,000 hints', fixes, ms, 1_000, 'the whole of `til scan`'),
    within('Search, 95th percentile', notes.search95, ms, 20),
    within('A command and its output to notes, 95th percentile', notes.recall95, ms, 10),
    within('Longest block while loading, in Node', notes.block, ms, 50),
    within(
      'Longest block in VS Code, marks and terminal included',
      editor.blocks.cpu,
      ms,
      50,
      `CPU time; ${ms(editor.blocks.clock)} by the clock`,
    ),
    within(
      'Resident memory added in VS Code, after 200 edits and 50 files',
      added(later, 'resident'),
      mb,
      100,
      partsOf(later),
    ),
    within('The same, after a rest', added(rested, 'resident'), mb, 100, partsOf(rested)),
    within('Growth over 1,000 edits', endurance.overEdits, mb, 5, 'heap and WASM'),
    within('Growth over 500 files', endurance.overFiles, mb, 5, 'heap and WASM'),
    within('In VS Code: kept of 50 MB of terminal output', editor.flood, mb, 5, 'in a heap snapshot'),
    noted('In VS Code: activation', '', ms(editor.activation)),
    noted('In VS Code: activation to the file’s hints', '', ms(editor.firstHints)),
    noted('In VS Code: activation to all notes', 'in the background', ms(editor.notesLoaded)),
    noted('In VS Code: keystroke to diagnostic', 'with the 30 ms pause for typing', ms(editor.keystroke)),
    within('VSIX', vsixBytes / 1e6, mb, 3),
  ];
  return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

module.exports = { table };
