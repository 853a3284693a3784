import { exactly } from '../../../base/regex-parts';
import { mentionsOf } from '../../../syntax/mentions';
import type { SyntaxNode } from '../../../syntax/node';
import { callOf } from '../../../languages/ruby/call';
import { possibleValuesOf, yielderOf } from '../../../languages/ruby/origins';
import { RUBY_FACTS } from '../../../languages/ruby/facts';
import { variableOf } from '../../../syntax/facts/bindings';

const STREAM_NAME = /(^@?|_)(file|io|upload|tempfile|tmpfile)$/;
const OPENS_STREAM = /^(::)?(File\.(open|new)|Tempfile\.(new|open|create)|StringIO\.(new|open)|URI\.open)$/;
const LISTS_PATHS = /\b(Dir|Pathname|Rails\.root|glob|children|each_child|entries|each_entry)\b/;
const ASKED_OF_PATH =
  /^(exist\?|file\?|join|dirname|basename|extname|parent|mkpath|expand_path|realpath|bin(read|write))$/;
const TAKES_PATH = /^(::)?(File|FileUtils|Pathname)$/;
const READS = /^(read|readlines)$/;
const UPLOADS = /(?!upload_file$)(upload(_\w+)?|\w+_upload)!?/;
const REQUESTS = /(put|post|patch)(_object|_file)?!?/;
const STORES = /(attach|store|transfer|copy_stream)!?/;
// The AWS SDK's `upload_file` opens the file again by its path.
const SENDS = exactly(UPLOADS, REQUESTS, STORES);
const PARSERS = /^(::)?(CSV|JSON|YAML|Marshal|Nokogiri(::\w+)*)$/;

/** The open files and uploads that this node reads or sends. */
export function streamsSpentBy(node: SyntaxNode): SyntaxNode[] {
  return inputsOf(node).filter(isStream);
}

/** The `upload` of `upload.tempfile`, which shares its position. */
export function ownerOf(stream: SyntaxNode): SyntaxNode {
  const call = callOf(stream);
  return call && /^(tempfile|to_io)$/.test(call.method.text) ? call.receiver : stream;
}

/** Judged by where the value comes from. Only where the file shows nothing of that does its name count. */
export function isStream(node: SyntaxNode): boolean {
  const values = possibleValuesOf(node).filter(({ kind }) => kind !== 'nil');
  return values.length > 0 && values.every((value) => isStreamOrigin(value, node));
}

function isStreamOrigin(origin: SyntaxNode, use: SyntaxNode): boolean {
  if (ownerOf(origin) !== origin) return true;
  if (origin.kind === 'element_reference') {
    const isNamedSo = [/(\w+)\W*$/.exec(origin.text)?.[1] ?? '', use.text].some((name) => STREAM_NAME.test(name));
    return /^params\[/.test(origin.text) && (isNamedSo || isRead(use));
  }
  if (origin.kind === 'call') return origin.text === 'request.body' || opensStream(origin);
  if (!['identifier', 'instance_variable', 'hash_key_symbol'].includes(origin.kind)) return false;
  const yielder = yielderOf(origin);
  if (yielder && OPENS_STREAM.test(calleeText(yielder))) return true;
  if (yielder && LISTS_PATHS.test(calleeText(yielder))) return false;
  // What a helper gives is not shown, whatever the variable that takes it is called.
  const isNamedSo = STREAM_NAME.test(origin.text) || (STREAM_NAME.test(use.text) && !!variableOf(origin, RUBY_FACTS));
  return isNamedSo && ![origin, use].some(isUsedAsPath);
}

function opensStream(call: SyntaxNode): boolean {
  return OPENS_STREAM.test(calleeText(call)) && !call.field('block');
}

function calleeText(call: SyntaxNode): string {
  return call.slice(call.start, call.field('method')?.end ?? call.start);
}

function isRead(node: SyntaxNode): boolean {
  return READS.test(callOf(node.parent)?.method.text ?? '');
}

function isUsedAsPath(variable: SyntaxNode): boolean {
  return mentionsOf(variable.text, variable.closest('method', 'singleton_method') ?? variable.root).some(
    ({ parent }) => {
      if (ASKED_OF_PATH.test(callOf(parent)?.method.text ?? '')) return true;
      return parent?.kind === 'argument_list' && TAKES_PATH.test(parent.parent?.field('receiver')?.text ?? '');
    },
  );
}

function inputsOf(node: SyntaxNode): SyntaxNode[] {
  if (node.kind === 'assignment')
    return /\.body(_stream)?$/.test(node.field('left')?.text ?? '') ? node.operands.slice(1) : [];
  const [receiver, method] = [node.field('receiver'), node.field('method')?.text ?? ''];
  const args = node.field('arguments')?.operands ?? [];
  if (READS.test(method)) return receiver ? [receiver] : [];
  if (method === 'copy_stream' || (/^(parse|load|safe_load)$/.test(method) && PARSERS.test(receiver?.text ?? '')))
    return args.slice(0, 1);
  // An SFTP or FTP client is handed paths.
  if (/ftp|scp/i.test(receiver?.text ?? '')) return [];
  return SENDS.test(method)
    ? args.flatMap(valuesIn)
    : args.filter((arg) => /^(body|io)$/.test(arg.field('key')?.text ?? '')).flatMap(valuesIn);
}

function valuesIn(argument: SyntaxNode): SyntaxNode[] {
  if (argument.kind === 'hash') return argument.operands.flatMap(valuesIn);
  // In `file:` with no value, the key names the variable.
  return argument.kind === 'pair' ? argument.operands.slice(-1).flatMap(valuesIn) : [argument];
}
