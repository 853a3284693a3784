/** The notes on commands that have had their turn today. It holds no command. */
export interface ShownToday {
  readonly version: 1;
  readonly day: string;
  readonly notes: readonly string[];
}

/** What was stored on another day, or in another form, counts for nothing. */
export function readShownToday(stored: unknown, now: Date): ShownToday {
  const day = [now.getFullYear(), now.getMonth() + 1, now.getDate()].join('-');
  const known = (stored ?? {}) as Partial<ShownToday>;
  const isCurrent = known.version === 1 && known.day === day && Array.isArray(known.notes);
  return { version: 1, day, notes: isCurrent ? (known.notes ?? []) : [] };
}
