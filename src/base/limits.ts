// docs/limits.md says what happens past each.
export const LIMITS = {
  sourceCharacters: 2_000_000,
  nesting: 1_000,
  findingsPerFile: 2_000,
  parseMilliseconds: 5_000,
  stepsPerTrigger: 2_000_000,
  triggerMilliseconds: 5_000,
  fixPasses: 25,
  fixMilliseconds: 60_000,
  noteBytes: 500_000,
  frontMatterCharacters: 50_000,
  regexInstructions: 5_000,
  notesPerFolder: 25_000,
  imageBytes: 10_000_000,
  projectFileBytes: 30_000_000,
  commandCharacters: 4_000,
  outputStartCharacters: 8_000,
  outputEndCharacters: 24_000,
} as const;

/** Input that TIL Inline will not work on. The message gives the cause; whoever knows the file adds its name. */
export class Refusal extends Error {}

export function count(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
