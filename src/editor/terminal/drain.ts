/**
 * Hands over each chunk of a terminal's stream, and lets it go.
 *
 * VS Code's stream keeps all its chunks in an array, so that it can be read again from the start, and a server that
 * logs all day would fill the memory. The stream is ours alone. So once we have read all of that array, we empty it and
 * start again. A stream without such an array is just read.
 */
export async function drain(stream: AsyncIterable<string>, take: (chunk: string) => void): Promise<void> {
  let iterator = stream[Symbol.asyncIterator]();
  for (let count = 1; ; count++) {
    const next = await iterator.next();
    if (next.done) return;
    take(next.value);
    const kept = Object.values(stream).find(
      (field): field is string[] => Array.isArray(field) && field.length === count && field.at(-1) === next.value,
    );
    if (!kept) continue;
    kept.length = count = 0;
    iterator = stream[Symbol.asyncIterator]();
  }
}
