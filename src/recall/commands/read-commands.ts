// Which of the commands in a note it is about.
import { cached } from '../../base/cache';
import { groupBy } from '../../base/group';
import { languageNamed } from '../../languages';
import type { Flag, Invocation, Word } from '../../syntax/command-syntax';
import type { PlainNote, Tip } from '../../tips/tip';
import { aboutEntries } from '../subjects/about';
import { isWalkThrough } from '../walk-through';
import { Mentions } from './mentions';
import { hasOtherCode, shownIn, withoutPlaceholders, type Shown } from './note-invocations';
import { isSideStep } from './side-steps';
import { codeOf, COMMAND_LANGUAGE, commandOf, COMMANDS, isBare, nameOf, namesIn, type CommandSubject } from './subject';
import { vetted, type Candidate, type Reading } from './vetting';

const SCORES = {
  declared: 20,
  inTitle: 3,
  toldFlag: 1,
  programInTitle: 2,
  quoted: 1,
  onlyCommand: 2,
  shownDetail: 2,
  nearTitleWords: 4,
};
const LEAST_SCORE = 4;
const NEAR_BEST = 0.8;
const MOST_SUBJECTS = 3;
const MOST_SHOWN = 100;
const MOST_FLAGS = 20;
// More flags than this, and none of them explained, are a recipe that nobody types again the same way.
const MOST_UNTOLD_FLAGS = 4;

const SETTING = /^[A-Za-z][\w-]*(?:\.[A-Za-z][\w-]*)+$/;
const FIRST_WORD = /^[A-Za-z]+(?=$|[ =])/;
const SET_KEY = / config set (\S+)/;
const SETS_SOMETHING = / (?:config|write|set)\b/;
const NAMES_PACKAGE = /\b(?:install|add|list|clone)\b/;
// What is typed inside these looks like shell, and is not.
const HAVE_OWN_COMMANDS = ['vim', 'neovim', 'tmux'];

const read = new WeakMap<PlainNote, readonly CommandSubject[]>();

/** Best first. Worked out on first use, so a loop over many tips has to pause. */
export function commandsOf({ note, body, commands = [] }: Tip): readonly CommandSubject[] {
  if (!note) return declaredIn(commands);
  return cached(read, note, () =>
    commands.length > 0 || note.about.length > 0
      ? declaredIn([...commands, ...attachedTo(note)])
      : guessedIn(note, new Mentions(note, body)),
  );
}

function attachedTo(note: PlainNote): string[] {
  return aboutEntries(note).flatMap(({ name, language }) =>
    language !== undefined && languageNamed(language) === COMMAND_LANGUAGE ? name : [],
  );
}

function declaredIn(lines: readonly string[]): CommandSubject[] {
  return lines.flatMap((line) => {
    // What comes before the last is a wrapper, or feeds it.
    const invocation = COMMANDS.invocationsIn(withoutPlaceholders(line)).at(-1);
    if (!invocation) return [];
    const flags = invocation.flags.map(({ text }) => [text]);
    const operands = invocation.operands.map(({ text }) => text).filter((text) => !text.includes('$'));
    return { ...nameOf(invocation), flags, operands, score: SCORES.declared, isDeclared: true };
  });
}

function guessedIn(note: PlainNote, mentions: Mentions): CommandSubject[] {
  const shown = withToldFlags(believable(shownIn(note).slice(0, MOST_SHOWN), mentions), mentions);
  const unusual = shown.filter(({ invocation }) => !isRoutine(invocation));
  const hasOneCommand = new Set(unusual.map(({ invocation }) => commandOf(invocation))).size === 1;
  const reading = {
    mentions,
    shown,
    hasOneCommand,
    hasOtherCode: hasOtherCode(note),
    isWalkThrough: isWalkThrough(note),
  };
  const subjects = shown.flatMap((one) => subjectOf(one, reading) ?? []).sort((a, b) => b.score - a.score);
  const least = Math.max(LEAST_SCORE, (subjects[0]?.score ?? 0) * NEAR_BEST);
  const close = subjects.filter(({ score }) => score >= least);
  // Where several programs do a job together, the note is about none of them alone, unless its title says so.
  const isRecipe = new Set(close.map(({ program }) => program)).size > 1;
  const best = close.filter((subject) => !isRecipe || isTitled(subject, mentions));
  // A note on `git log --author` also shows `git log`, to tell what the flag changes.
  const narrowest = best.filter((subject) => !isBare(subject) || !subjects.some((other) => narrows(other, subject)));
  const sure = narrowest.flatMap((subject) => vetted(subject, reading) ?? []);
  const needed = sure.filter((subject) => !sure.some((other) => covers(other, subject)));
  return Array.from(groupBy(needed, identityOf).values(), ([first]) => first).slice(0, MOST_SUBJECTS);
}

/** `narrow` only adds flags, so it is nowhere that `wide` is not. */
function covers(wide: CommandSubject, narrow: CommandSubject): boolean {
  const shared = narrow.flags.filter(([usual = '']) => wide.flags.flat().includes(usual));
  return shared.length < narrow.flags.length && identityOf({ ...narrow, flags: shared }) === identityOf(wide);
}

function identityOf(subject: CommandSubject): string {
  return codeOf({ ...subject, flags: subject.flags.map((spellings) => spellings.toSorted()).sort() });
}

function isTitled({ program, subcommands, operands }: CommandSubject, mentions: Mentions): boolean {
  const names = [subcommands.at(-1) ?? program, ...operands];
  return names.some((name) => mentions.shareInTitle(name) > 0.5);
}

function narrows(narrow: CommandSubject, bare: CommandSubject): boolean {
  const isStronger =
    narrow.score > bare.score ||
    (narrow.subcommands.length > bare.subcommands.length && narrow.score >= bare.score * NEAR_BEST);
  return isStronger && codeOf(narrow).startsWith(`${codeOf(bare)} `);
}

function isRoutine(invocation: Invocation): boolean {
  return COMMANDS.isEveryday(commandOf(invocation)) && tellingFlagsOf(invocation).length === 0;
}

function tellingFlagsOf(invocation: Invocation): Flag[] {
  const command = commandOf(invocation);
  return invocation.flags.slice(0, MOST_FLAGS).filter(({ text }) => !COMMANDS.isEveryday(command, text));
}

/** Inline code, output and other tools' settings can all be read as commands. */
function believable(shown: readonly Shown[], mentions: Mentions): Shown[] {
  const programsOf = (wanted: Shown['form']): Set<string> =>
    new Set(shown.filter(({ form }) => form === wanted).map(({ invocation }) => invocation.program.text));
  const [typed, scripted] = [programsOf('typed'), programsOf('script')];
  const isInsideTool = HAVE_OWN_COMMANDS.some((tool) => mentions.isTopic(tool) || mentions.isInTitle(tool));
  return shown.filter(({ invocation: { program, subcommands, flags }, form }, index) => {
    const name = program.text;
    const mayBeFile = name.includes('.') && !typed.has(name);
    if (name !== name.toLowerCase() || mayBeFile) return false;
    if (isInsideTool && !typed.has(name) && !mentions.isTopic(name)) return false;
    const isKnown = typed.has(name) || subcommands.length > 0 || COMMANDS.isEveryday(name);
    const isNamed =
      (mentions.isInTitle(name) && !mentions.opensTitle(name)) || mentions.isTopic(name) || mentions.isQuoted(name);
    if (form === 'script') return isKnown || isNamed || (flags.length > 0 && index === 0);
    return isKnown || (flags.length > 0 && (isNamed || scripted.has(name)));
  });
}

/** A note may name a command in one place and its flag in another, and never show the two together. */
function withToldFlags(shown: readonly Shown[], mentions: Mentions): readonly Shown[] {
  const hosts = shown.filter(({ invocation }) => {
    const command = commandOf(invocation);
    return mentions.isQuoted(command) && !COMMANDS.takesSubcommand(command);
  });
  const titled = hosts.filter(({ invocation }) => mentions.isInTitle(invocation.subcommands.at(-1)?.text ?? ''));
  const likely = titled.length > 0 ? titled : hosts;
  const [host] = likely;
  if (!host || new Set(likely.map(({ invocation }) => commandOf(invocation))).size > 1) return shown;
  const { invocation } = host;
  const [text] = mentions.flagsFor(invocation.program.text);
  const isShownWithFlags = shown.some(({ invocation: { flags }, block }) =>
    flags.some((flag) => titled.length === 0 || block !== undefined || flag.text === text),
  );
  if (text === undefined || isShownWithFlags) return shown;
  // The `-1` of `jq '.[-1]'` is no flag.
  const isInOperand = ({ text: operand }: Word): boolean => operand !== text && operand.includes(text);
  if (shown.some((one) => one.invocation.operands.some(isInOperand))) return shown;
  // Where the example does without the flag, it is an afterthought.
  const hasExample = shown.some(
    (one) => one.block !== undefined && commandOf(one.invocation) === commandOf(invocation),
  );
  if (hasExample && !mentions.isInTitle(text) && mentions.shareAround([`\`${text}`], commandOf(invocation)) < 0.5)
    return shown;
  const flags = [{ ...invocation.program, text, isLeading: invocation.subcommands.length === 0 }];
  return [...shown, { ...host, invocation: { ...invocation, flags } }];
}

function subjectOf(one: Shown, reading: Reading): Candidate | undefined {
  const { invocation, form, line } = one;
  const { mentions } = reading;
  const command = commandOf(invocation);
  const { program, subcommands } = nameOf(invocation);
  const { flags, isTold } = chooseFlags(invocation, mentions);
  const operands =
    settingOf(invocation) ??
    (isTold ? namedValueOf(invocation, flags, mentions) : namedOperandOf(invocation, mentions));
  const isSpecific = flags.length + operands.length > 0;
  if (!isSpecific && COMMANDS.isEveryday(command)) return undefined;
  if (!isSpecific && mentions.isOnOneWay(command)) return undefined;
  if (!isTold && flags.length > MOST_UNTOLD_FLAGS) return undefined;

  const spellings = flags.map(({ text }) => mentions.spellingsOf(text));
  const share = (names: readonly string[]): number => Math.max(0, ...names.map((name) => mentions.shareInTitle(name)));
  const detailShare = operands.length > 0 ? 1 : share(spellings.flat());
  const subcommandShare = share(subcommands.slice(-1));
  const isProgramInTitle = mentions.isInTitle(program);
  const isQuoted = mentions.isQuoted(command) || mentions.isQuoted(subcommands.at(-1) ?? program);
  const isNamedInTitle = detailShare > 0.5 || (isProgramInTitle && (isTold || subcommandShare === 1));
  const isInPassing = one.block === undefined && !isProgramInTitle && !mentions.isTopic(program);
  if (reading.hasOtherCode && (!isNamedInTitle || isInPassing)) return undefined;
  if (!isSpecific && subcommands.length === 0 && !isProgramInTitle && !isQuoted) return undefined;

  // What is neither explained nor named is a step of a recipe.
  const isNamed =
    isProgramInTitle || mentions.isTopic(program) || (COMMANDS.isEveryday(program) ? subcommands.length > 0 : isQuoted);
  if (!isTold && detailShare === 0 && !isNamed) return undefined;

  const isTitled = subcommands.length > 0 ? subcommandShare >= 0.5 : isProgramInTitle;
  const standing = { isTold, isTitled, isDetailTitled: detailShare >= 0.5, hasFlags: flags.length > 0 };
  if (isSideStep(one, reading.shown, mentions, standing)) return undefined;

  const isOwnLine = form !== 'loose' || isTold;
  const places = [line, ...(isTold ? spellings.flat().map((flag) => `\`${flag}`) : [])];
  const shareAround = mentions.shareAround(places, command);
  const score =
    SCORES.nearTitleWords * shareAround +
    SCORES.inTitle * (detailShare + subcommandShare) +
    SCORES.toldFlag * Number(isTold && shareAround > 0) +
    SCORES.shownDetail * Number(isSpecific || subcommandShare === 1) +
    SCORES.programInTitle * Number(isProgramInTitle && subcommands.length === 0) +
    SCORES.quoted * Number(isQuoted || (subcommands.length > 0 && !isSpecific && mentions.isTopic(program))) +
    SCORES.onlyCommand * Number(reading.hasOneCommand && isOwnLine && !isRoutine(invocation));
  // `git -C` is the same whatever follows.
  const isProgramWide = flags.length > 0 && flags.every(({ isLeading }) => isLeading);
  return {
    program,
    subcommands: isProgramWide ? [] : subcommands,
    flags: spellings,
    operands: operands.length > 0 ? operands : [...actionOf(invocation), ...choiceOf(invocation, flags, reading)],
    score,
    source: one,
    isTold,
  };
}

/** Those in the title; else those that the note speaks of; else all that are not routine. */
function chooseFlags(invocation: Invocation, mentions: Mentions): { flags: Flag[]; isTold: boolean } {
  const telling = Array.from(groupBy(tellingFlagsOf(invocation), ({ text }) => text).values(), ([first]) => first);
  const spoken = mentions.flagsFor(invocation.program.text);
  const told = telling.filter(({ text }) => spoken.includes(text));
  const titled = (told.length > 0 ? told : telling).filter(({ text }) =>
    mentions.spellingsOf(text).some((spelling) => mentions.isInTitle(spelling)),
  );
  const isAboutRoutineFlag = invocation.flags.some(({ text }) => spoken.includes(text));
  // Where the title names a rare subcommand, the flags of its example are by the way.
  const isAboutSubcommand =
    mentions.shareInTitle(invocation.subcommands.at(-1)?.text ?? '') >= 0.5 &&
    !COMMANDS.isEveryday(commandOf(invocation));
  const unfilled = telling.filter((flag) => !isFilledIn(flag, invocation));
  return {
    flags:
      [titled, told].find((flags) => flags.length > 0) ?? (isAboutSubcommand || isAboutRoutineFlag ? [] : unfilled),
    isTold: told.length > 0,
  };
}

/** As `--app my-app`: its value is a stand-in, so it only says what the command works on. */
function isFilledIn({ text, start, end }: Flag, { operands }: Invocation): boolean {
  const value = operands.find((word) => word.start >= start && word.start <= end + 1);
  return text.startsWith('--') && (value?.text.toLowerCase().split(/[-_]/).includes(text.slice(2)) ?? false);
}

function settingOf(invocation: Invocation): string[] | undefined {
  const command = commandOf(invocation);
  const operands = invocation.operands.map(({ text }) => text);
  const key = SET_KEY.exec([command, ...operands.slice(0, 2)].join(' '))?.[1];
  if (key !== undefined) return [key];
  const overrides = invocation.subcommands.length > 0 && invocation.flags[0]?.isLeading && operands[0]?.includes('=');
  const names = overrides ? namesIn(operands[0] ?? '') : operands;
  const place = overrides || SETS_SOMETHING.test(command) ? names.findIndex((name) => SETTING.test(name)) : -1;
  // `defaults write` takes a domain, and then the key.
  return place < 0 ? undefined : names.slice(place, place + (command.endsWith('write') ? 2 : 1));
}

/** The `edit` of `npm config edit`, which is not read as a subcommand as a key may stand there too. */
function actionOf(invocation: Invocation): string[] {
  const first = invocation.operands[0]?.text ?? '';
  return commandOf(invocation).endsWith(' config') && /^[a-z]+$/.test(first) ? [first] : [];
}

/** The word after a flag, where a sentence has it and it is in the title or is a key: the note is on that use. */
function namedValueOf({ program, operands }: Invocation, flags: readonly Flag[], mentions: Mentions): string[] {
  const values = operands.filter(({ start }) => flags.some((flag) => start >= flag.start && start <= flag.end + 1));
  return values
    .flatMap(({ text }) => {
      const name = FIRST_WORD.exec(text)?.[0];
      return name !== undefined &&
        (mentions.isInTitle(name) || (mentions.isQuoted(text) && text.startsWith(`${name}=`)))
        ? name
        : [];
    })
    .filter((name) => mentions.isSpokenOf(name, program.text))
    .slice(0, 1);
}

/** The `A` of `--diff-filter=A`, if the note shows no other and its title is not about the flag as such. */
function choiceOf(invocation: Invocation, flags: readonly Flag[], { shown, mentions }: Reading): string[] {
  return flags.flatMap(({ text: flag }) => {
    if (mentions.isInTitle(flag)) return [];
    const valueIn = ({ flags: own, operands }: Invocation): string[] =>
      own
        .filter(({ text }) => text === flag)
        .flatMap(({ start }) => operands.find((word) => word.start === start)?.text ?? []);
    const [value = ''] = valueIn(invocation);
    const isOnlyOne = shown.every((other) => valueIn(other.invocation).every((text) => text === value));
    return isOnlyOne && /^[A-Za-z]+$/.test(value) && mentions.isSpokenOf(value, invocation.program.text) ? value : [];
  });
}

/** A name that both the title and a sentence have. The rest is sample data. */
function namedOperandOf(invocation: Invocation, mentions: Mentions): string[] {
  const command = commandOf(invocation);
  const operands = invocation.operands.map(({ text }) => text);
  if (
    COMMANDS.takesOnlyData(command) ||
    COMMANDS.takesSubcommand(command) ||
    NAMES_PACKAGE.test(`${command} ${operands[0] ?? ''}`)
  )
    return [];
  // The subcommand of a program that is not known to have any.
  const [first = '', second = ''] = operands;
  const isVerb = command === invocation.program.text && /^[a-z]{3,}$/.test(first) && invocation.flags.length === 0;
  if (isVerb && mentions.isInTitle(first))
    return mentions.isQuoted(second) && mentions.isInTitle(second) ? [first, second] : [first];
  const names = operands.flatMap(namesIn).filter((name) => name !== invocation.program.text);
  return names.filter((name) => mentions.isQuoted(name) && mentions.isInTitle(name)).slice(0, 1);
}
