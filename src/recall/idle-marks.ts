// A note can be right about a line and still not matter there. It then keeps its hover and loses its mark.
import type { PlainNote } from '../tips/tip';
import type { Placement, RecallContext } from './placer';
import { isTestFile } from './test-files';

const ABOUT_TESTS = /\b(?:tests?|testing|specs?|rspec|minitest|jest|vitest|pytest|capybara|factory|fixtures?)\b/i;
const TEST_CODE = /\b(?:expect[( ]|assert|refute|allow\(|describe[( ]|jest\.|vi\.|pytest\.)/;

function isAboutTests({ title, topics, blocks }: PlainNote): boolean {
  return ABOUT_TESTS.test([title, ...topics].join(' ')) || blocks.some(({ code }) => TEST_CODE.test(code));
}

export async function withoutIdleMarks(context: RecallContext, found: readonly Placement[]): Promise<Placement[]> {
  const isGuessedMark = ({ reason, worth }: Placement): boolean => reason !== 'about' && worth !== undefined;
  // What goes wrong in production does not in a test's fixed data.
  const isIdle = (each: Placement): boolean => isGuessedMark(each) && !(each.tip.note && isAboutTests(each.tip.note));
  if (!found.some(isIdle) || !(await isTestFile(context))) return [...found];
  return found.map((each) => (isIdle(each) ? { ...each, worth: undefined } : each));
}
