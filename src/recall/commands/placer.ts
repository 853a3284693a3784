// Notes on the command that they are about, wherever shell is.
import { cached } from '../../base/cache';
import { pause, shouldPause } from '../../base/pacer';
import { at, touches, type Span } from '../../base/span';
import type { Invocation } from '../../syntax/command-syntax';
import { OffsetMap } from '../../syntax/offset-map';
import type { Layer } from '../../syntax/source';
import type { Library } from '../../tips/library';
import type { Placement, Placer } from '../placer';
import { WORTH, worthOfWarning } from '../worth';
import { CommandIndex } from './command-index';
import { commandsOf } from './read-commands';
import { codeOf, COMMAND_LANGUAGE, COMMANDS } from './subject';

const haveNotes = new WeakMap<Library, boolean>();
const invocations = new WeakMap<Layer, readonly Invocation[]>();

export const COMMAND_PLACER: Placer = {
  covers: (library, language) =>
    language === COMMAND_LANGUAGE && cached(haveNotes, library, () => library.tips.some(({ note }) => note)),
  needsTree: () => Promise.resolve(false),

  async place({ library, file }, _, layer, span) {
    if (!COMMAND_PLACER.covers(library, layer.language)) return [];
    const index = await CommandIndex.of(library, file.folder);
    if (index.isEmpty) return [];
    const { text, omitted } = layer.forParser ?? { text: layer.text, omitted: [] };
    const offsets = new OffsetMap(omitted, file.text);
    const isWanted = (mark: Span): boolean => !span || touches(mark, at(span.start)) || touches(mark, at(span.end));
    const placements: Placement[] = [];
    for (const invocation of cached(invocations, layer, () => COMMANDS.invocationsIn(text))) {
      if (shouldPause()) await pause();
      for (const { tip, subject, word, rank } of index.notesFor(invocation).filter((each) => each.tip.note)) {
        const mark = { start: offsets.startInFile(word.start), end: offsets.endInFile(word.end) };
        const reason = subject.isDeclared ? 'about' : 'subject';
        const name = subject.subcommands.at(-1) ?? subject.program;
        // A note names its program in each sentence, whatever that warns of.
        const worth = subject.isDeclared ? WORTH.attached : worthOfWarning(tip, name, true);
        if (isWanted(mark)) placements.push({ tip, mark, subject: codeOf(subject), reason, rank, worth });
      }
    }
    return placements;
  },

  appearances: (tip) =>
    Promise.resolve(
      (tip.note ? commandsOf(tip) : []).map((subject) => ({ code: codeOf(subject), languages: [COMMAND_LANGUAGE.id] })),
    ),
};
