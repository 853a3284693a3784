// A note can be right about a line and still not matter there. It then keeps its hover and loses its mark.
import type { Placement, RecallContext } from './placer';
import { isTestFile, touchesTests } from './test-files';

const OF_PRODUCTION = /\b(?:faster|slow(?:er)?|(?:in)?efficient|perform(?:ant|ance)|memory|injection|vulnerable)\b/i;

/** What goes wrong in production does not in a test's fixed data, even if the note shows it with a test. */
function isIdleInTests({ reason, worth, tip: { note } }: Placement): boolean {
  if (reason === 'about' || worth === undefined || !note) return false;
  return !touchesTests(note) || OF_PRODUCTION.test(`${note.title} ${note.prose}`);
}

export async function withoutIdleMarks(context: RecallContext, found: readonly Placement[]): Promise<Placement[]> {
  if (!found.some(isIdleInTests) || !(await isTestFile(context))) return [...found];
  return found.map((each) => (isIdleInTests(each) ? { ...each, worth: undefined } : each));
}
