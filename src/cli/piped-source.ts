import { createReadStream, statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { FileReader } from '../base/files';
import { nodeFiles, toCorePath } from './node-files';
import { causeOf, UsageError } from './output';

/** Code from standard input or another pipe, which stands in for the file at `path`. */
export interface PipedSource {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly files: FileReader;
}

const STANDARD_INPUT = ['-', '/dev/stdin', '/dev/fd/0'];

function statusOf(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** A pipe with a name such as `a.rb` is left to be reported among the other files. */
function isNameless(operand: string): boolean {
  return STANDARD_INPUT.includes(operand) || (/^\/(dev|proc)\//.test(operand) && statusOf(operand)?.isFIFO() === true);
}

export async function readPiped(operands: readonly string[], name?: string): Promise<PipedSource | undefined> {
  if (name === undefined) {
    const pipe = operands.find(isNameless);
    if (pipe === undefined) return undefined;
    throw new UsageError(`${pipe}: a pipe has no file name to tell its language by. Add --stdin-filename PATH.`);
  }
  const [pipe = '-', ...more] = operands;
  if (more.length > 0 || !(isNameless(pipe) || statusOf(pipe)?.isFIFO()))
    throw new UsageError('--stdin-filename goes with - or one pipe, and no other path');
  const path = toCorePath(name);
  if (statusOf(path)?.isDirectory()) throw new UsageError(`--stdin-filename takes a file, and “${name}” is a folder`);
  const bytes = await buffer(STANDARD_INPUT.includes(pipe) ? process.stdin : createReadStream(pipe)).catch(
    (error: unknown) => {
      throw new UsageError(`${pipe}: ${causeOf(error)}`);
    },
  );
  const files: FileReader = {
    ...nodeFiles,
    read: (file) => (file === path ? Promise.resolve(bytes) : nodeFiles.read(file)),
    status: (file) =>
      file === path ? Promise.resolve({ size: bytes.length, identity: pipe }) : nodeFiles.status(file),
  };
  return { path, bytes, files };
}
