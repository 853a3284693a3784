// What tells tests, and notes about them, from the rest.
import type { PlainNote } from '../tips/tip';
import type { RecallContext } from './placer';

const TEST_PATH =
  /(^|[/._-])(tests?|specs?|conftest|__tests__|e2e|cypress)[/._-]|^features\/(step_definitions|support)\//;
const TEST_WORD = /\b(?:tests?|testing|specs?|rspec|minitest|jest|vitest|pytest|mock(?:s|ing)?)\b/i;
const TEST_AID = /\b(?:capybara|factory|fixtures?)\b/i;
const TEST_CODE =
  /\b(?:(?:expect|allow|describe|it|test|jest|vi|pytest)[(.]|expect \{|describe [A-Z'"]|(?:assert|refute)[_ .(])/;

export async function isTestFile({ project, file }: RecallContext): Promise<boolean> {
  return (await project.relativePaths(file)).some((path) => TEST_PATH.test(path));
}

export const isTestCode = (code: string): boolean => TEST_CODE.test(code);

/** Such a note is for tests alone. */
export const isTitleOnTests = (title: string): boolean => TEST_WORD.test(title);

/** Such a note may matter in a test. */
export function touchesTests({ title, topics, blocks }: PlainNote): boolean {
  const heading = [title, ...topics].join(' ');
  return TEST_WORD.test(heading) || TEST_AID.test(heading) || blocks.some(({ code }) => isTestCode(code));
}
