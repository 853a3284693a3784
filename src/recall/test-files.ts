import type { RecallContext } from './placer';

const TEST_PATH = /(^|[/._-])(tests?|specs?|conftest|__tests__|e2e)[/._-]/;

export async function isTestFile({ project, file }: RecallContext): Promise<boolean> {
  return (await project.relativePaths(file)).some((path) => TEST_PATH.test(path));
}
