// A note can be right about a line and still not matter there. It then keeps its hover and loses its mark.
import { groupBy } from '../base/group';
import type { PlainNote } from '../tips/tip';
import type { Placement, RecallContext } from './placer';
import { isTestFile } from './test-files';

const ABOUT_TESTS = /\b(?:tests?|testing|specs?|rspec|minitest|jest|vitest|pytest|capybara|factory|fixtures?)\b/i;
const TEST_CODE = /\b(?:expect[( ]|assert|refute|allow\(|describe[( ]|jest\.|vi\.|pytest\.)/;
const ABOUT_SEVERAL = /\b(?:order matters|order of|precedence|twice|more than once|duplicate)\b/i;

function isAboutTests({ title, topics, blocks }: PlainNote): boolean {
  return ABOUT_TESTS.test([title, ...topics].join(' ')) || blocks.some(({ code }) => TEST_CODE.test(code));
}

export async function withoutIdleMarks(context: RecallContext, found: readonly Placement[]): Promise<Placement[]> {
  const isGuessedMark = ({ reason, worth }: Placement): boolean => reason !== 'about' && worth !== undefined;
  if (!found.some(isGuessedMark)) return [...found];
  const isInTest = await isTestFile(context);
  const byTip = groupBy(found, ({ tip }) => tip);
  const isIdle = ({ tip, reason }: Placement): boolean => {
    if (!tip.note) return false;
    // What goes wrong in production does not in a test's fixed data.
    if (isInTest && !isAboutTests(tip.note)) return true;
    return reason === 'subject' && ABOUT_SEVERAL.test(tip.title) && byTip.get(tip)?.length === 1;
  };
  return found.map((each) => (isGuessedMark(each) && isIdle(each) ? { ...each, worth: undefined } : each));
}
