import { decode } from '../base/encoding';
import type { FileReader } from '../base/files';
import { messageOf } from '../base/limits';
import { join } from '../base/paths';
import type { TipSet } from './library';
import { readTip } from './read-tip';
import type { Origin, Problem, Tip } from './tip';

export async function readFolder(files: FileReader, root: string, origin: Origin): Promise<TipSet> {
  const tips: Tip[] = [];
  const problems: Problem[] = [];
  const visit = async (prefix: string): Promise<void> => {
    for (const { name, isFolder } of (await files.list(join(root, prefix))).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (isFolder) await visit(`${prefix}${name}/`);
      if (isFolder || !name.endsWith('.md')) continue;
      const file = join(root, prefix + name);
      try {
        const read = readTip({ id: prefix + name.slice(0, -3), file, root, origin }, decode(await files.read(file)).text);
        tips.push(read.tip);
        problems.push(...read.problems);
      } catch (error) {
        problems.push({ file, line: 1, message: `Not loaded: ${messageOf(error)}` });
      }
    }
  };
  await visit('');
  return { root, origin, tips, problems };
}
