// A note can be right about a line and still not matter there. It then keeps its hover and loses its mark.
import type { Placement, RecallContext } from './placer';
import { isTestFile, touchesTests } from './test-files';

const OF_PRODUCTION = /\b(?:faster|slow(?:er)?|(?:in)?efficient|perform(?:ant|ance)|memory|injection|vulnerable)\b/i;
const OF_MEMORY = /\binto memory\b/i;
// Seeds, scripts, examples and files with a date in front are run by hand, mostly once.
const ONE_OFF_PATH =
  /^(?:db|bin|scripts?|tools|docs|examples?|bench(?:marks?)?|performance)\/|\/\d{8,}_[^/]*$|\.stories\./;
const TASK_PATH = /\.rake$|(?:^|\/)(?:lib\/tasks|management\/commands)\//;
const ON_TASKS = /\brake\b|\bmanagement command/i;
const START_UP_PATH = /^config\//;

export async function withoutIdleMarks(context: RecallContext, found: readonly Placement[]): Promise<Placement[]> {
  const isGuessedMark = ({ reason, worth }: Placement): boolean => reason !== 'about' && worth !== undefined;
  if (!found.some(isGuessedMark)) return [...found];
  const paths = await context.project.relativePaths(context.file);
  const isIn = (place: RegExp): boolean => paths.some((path) => place.test(path));
  const isTest = await isTestFile(context);
  const isIdle = ({ tip: { note } }: Placement): boolean => {
    if (!note) return false;
    if (isIn(ONE_OFF_PATH) || (isIn(TASK_PATH) && !ON_TASKS.test(note.title))) return true;
    // A page that lists all rows needs them all.
    if (context.file.language.embeds?.rulesAreIn && OF_MEMORY.test(note.prose)) return true;
    // What goes wrong under load does not in a test's fixed data, or once at the start.
    if (OF_PRODUCTION.test(`${note.title} ${note.prose}`)) return isTest || isIn(START_UP_PATH);
    return isTest && !touchesTests(note);
  };
  return found.map((each) => (isGuessedMark(each) && isIdle(each) ? { ...each, worth: undefined } : each));
}
