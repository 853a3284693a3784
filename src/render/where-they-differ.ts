type Lines = readonly string[];

/** Two versions of some code, without the first and last lines that they share if both do not fit in `room`. */
export function whereTheyDiffer(before: Lines, after: Lines, room: number): [Lines, Lines] {
  if (before.length + after.length <= room) return [before, after];
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (head + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const middleOf = (lines: Lines): Lines => lines.slice(head, lines.length - tail);
  const middles = [middleOf(before), middleOf(after)] as const;
  // Lines that are only added or only removed make no sense without their neighbours.
  if (middles.some((lines) => lines.every(isBlank))) return [before, after];
  const indent = middles
    .flat()
    .filter((line) => !isBlank(line))
    .reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  const outdented = (lines: Lines): Lines => lines.map((line) => line.slice(indent));
  return [outdented(middles[0]), outdented(middles[1])];
}

function isBlank(line: string): boolean {
  return line.trim() === '';
}
