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
  // `vendor` and `db/migrate` name folders as well as files.
  const exclude = stringsIn(get('exclude')).flatMap((glob) =>
    /[*/]$/.test(glob) ? glob : [glob, `${glob.includes('/') ? '' : '**/'}${glob}/**`],
  );
  return { severity, exclude, onlyChangedLines: get('onlyChangedLines') === true };
}

export const DEFAULT_SETTINGS = readSettings(() => undefined, String);

function ownLevel(severity: Settings['severity'], tip: Tip): Level | undefined {
  return severity.get(tip.id) ?? severity.get(fileIdOf(tip));
}

/** A tip's own entry beats its tags', and among tags the quietest wins. */
export function chosenLevel({ severity }: Settings, tip: Tip): Level | undefined {
  const tagged = [...tip.tags, ...topicsOf(tip.id)].map((tag) => severity.get(`#${tag.toLowerCase()}`));
  return ownLevel(severity, tip) ?? LEVELS.findLast((candidate) => tagged.includes(candidate));
}

export function levelOf(settings: Settings, tip: Tip, trigger: Trigger): Level {
  if (settings.severity.size === 0) return trigger.severity;
  const own = ownLevel(settings.severity, tip);
  const level = chosenLevel(settings, tip) ?? trigger.severity;
  // Hover-only triggers are broad, and mark code that is fine. Only naming a tip that has no other kind raises them.
  const mayRise =
    own !== undefined && tip.triggers.includes(trigger) && tip.triggers.every((other) => other.severity === 'hover');
  return trigger.severity === 'hover' && level !== 'off' && !mayRise ? 'hover' : level;
}
