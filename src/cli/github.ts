import { relative, sep } from 'node:path';
import type { Hint } from './scan-file';

/** A hint as a workflow command, which GitHub Actions shows on its line. */
export function toAnnotation({ file, tip, severity, message, start, end }: Hint): string {
  // GitHub takes columns only within one line.
  const columns = start.line === end.line && { col: start.column, endColumn: end.column };
  const properties = Object.entries({
    file: fromWorkspace(file),
    line: start.line,
    endLine: end.line,
    ...columns,
    title: tip,
  }).map(([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  const level = severity === 'warning' ? 'warning' : 'notice';
  return `::${level} ${properties.join(',')}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
}

/** GitHub reads a path from the checkout's root, whichever folder the step runs in. */
function fromWorkspace(file: string): string {
  const workspace = process.env.GITHUB_WORKSPACE;
  return workspace ? relative(workspace, file).replaceAll(sep, '/') : file;
}
