import { below } from '../../base/paths';
import { matchesGlobs } from '../../match/file-filter';
import { topicsOf } from '../../tips/tags';
import { SEVERITIES, type Severity, type Tip, type Trigger } from '../../tips/tip';
import { fileIdOf } from '../../tips/ids';

export type Level = Severity | 'off';

/** Loudest first. */
export const LEVELS: readonly Level[] = [...SEVERITIES, 'off'];

/** The settings that the editor and `til scan` share. */
export interface Settings {
  /** By tip id, or by `#tag` in lower case. */
  readonly severity: ReadonlyMap<string, Level>;
  readonly exclude: readonly string[];
  readonly onlyChangedLines: boolean;
  /** The workspace that this one lies in. What it says holds here too. */
  readonly outer?: { readonly folder: string; readonly settings: Settings };
}

export function stringsIn(value: unknown): string[] {
  return [value].flat().filter((entry) => typeof entry === 'string');
}

/** `get` takes a name without `til.`. A wrong value is reported and left out. */
export function readSettings(get: (name: string) => unknown, complain: (message: string) => void): Settings {
  const severity = new Map<string, Level>();
  for (const [key, value] of Object.entries(get('severity') ?? {})) {
    const level = LEVELS.find((known) => known === value);
    if (level) severity.set(key.startsWith('#') ? key.toLowerCase() : key, level);
    else complain(`til.severity: “${key}” must be one of ${LEVELS.join(', ')}, not ${JSON.stringify(value)}`);
  }
  const globs = stringsIn(get('exclude')).flatMap(globsOfEntry);
  // Before the first exclusion, there is nothing to take back.
  const first = globs.findIndex((glob) => !glob.startsWith('!'));
  return { severity, exclude: first < 0 ? [] : globs.slice(first), onlyChangedLines: get('onlyChangedLines') === true };
}

function globsOfEntry(entry: string): string[] {
  const sign = entry.startsWith('!') ? '!' : '';
  const written = entry.slice(sign.length);
  if (written === '') return [];
  // A backslash separates folders, as on Windows. Before a wildcard, it may also be an escape.
  const readings = [written.replaceAll('\\', '/'), ...(/\\[*?[\]{}()!]/.test(written) ? [written] : [])];
  // `vendor` and `db/migrate` name folders as well as files.
  return readings
    .flatMap((glob) => (glob.endsWith('/') ? glob : [glob, `${glob.includes('/') ? '' : '**/'}${glob}/**`]))
    .map((glob) => sign + glob);
}

/** `folder` is the one that the settings are from. */
export function isExcluded({ exclude, outer }: Settings, folder: string | undefined, path: string): boolean {
  if (outer && isExcluded(outer.settings, outer.folder, path)) return true;
  return matchesGlobs(exclude, [below(folder ?? '/', path) ?? path]);
}

export function outerFolders({ outer }: Settings): string[] {
  return outer ? [...outerFolders(outer.settings), outer.folder] : [];
}

export const DEFAULT_SETTINGS = readSettings(() => undefined, String);

function ownLevel(severity: Settings['severity'], tip: Tip): Level | undefined {
  return severity.get(tip.id) ?? severity.get(fileIdOf(tip));
}

/** A tip's own entry beats its tags', and among tags the quietest wins. */
export function chosenLevel({ severity, outer }: Settings, tip: Tip): Level | undefined {
  const imposed = outer && chosenLevel(outer.settings, tip);
  if (imposed) return imposed;
  const tagged = [...tip.tags, ...topicsOf(tip.id)].map((tag) => severity.get(`#${tag.toLowerCase()}`));
  return ownLevel(severity, tip) ?? LEVELS.findLast((candidate) => tagged.includes(candidate));
}

export function levelOf(settings: Settings, tip: Tip, trigger: Trigger): Level {
  const { outer } = settings;
  if (outer && chosenLevel(outer.settings, tip)) return levelOf(outer.settings, tip, trigger);
  if (settings.severity.size === 0) return trigger.severity;
  const own = ownLevel(settings.severity, tip);
  const level = chosenLevel(settings, tip) ?? trigger.severity;
  // Hover-only triggers are broad, and mark code that is fine. Only naming a tip that has no other kind raises them.
  const mayRise =
    own !== undefined && tip.triggers.includes(trigger) && tip.triggers.every((other) => other.severity === 'hover');
  return trigger.severity === 'hover' && level !== 'off' && !mayRise ? 'hover' : level;
}
