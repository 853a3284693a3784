// Notes on the API that they are about.
import { cached } from '../../base/cache';
import { pause, shouldPause } from '../../base/pacer';
import type { Placement, Placer } from '../placer';
import { DECLARED } from '../subjects/clues';
import { isDistinctive } from '../subjects/vocabulary';
import { usesInLayer } from './file-uses';
import { hasNoteLead, hasNotesFor } from './leads';
import { mayBeProjects, notesOn, subjectIndex } from './subject-index';
import { chooseSubjects, frequenciesIn, type RankedSubject } from './subjects';
import { suitsSurroundings } from './surroundings';
import { worthOf } from './worth';

const LONGEST_OWNER = 80;

export const API_PLACER: Placer = {
  covers: hasNotesFor,
  needsTree: ({ library, file }, code) => hasNoteLead(library, file.folder, code),

  async place(context, _, layer, span) {
    const { library, file } = context;
    const placements: Placement[] = [];
    for (const placed of usesInLayer(layer, await subjectIndex(library, file.folder), span)) {
      if (shouldPause()) await pause();
      if (!placed) continue;
      const { use, mark, notes } = placed;
      for (const { tip, subject, rank } of notesOn(use, notes)) {
        if (!(await suitsSurroundings(subject, mark, layer, context))) continue;
        const reason = subject.score === DECLARED ? 'about' : 'subject';
        placements.push({
          tip,
          mark,
          subject: codeOf(subject),
          reason,
          rank,
          sureness: isDoubtful(subject) ? 'doubtful' : subject.sureness,
          namesake: mayBeProjects(use, subject) ? { name: use.name, syntax: subject.language.recall } : undefined,
          worth: worthOf(tip, subject, layer.text.slice(Math.max(0, mark.start - LONGEST_OWNER), mark.start)),
        });
      }
    }
    return placements;
  },

  async appearances(tip, library) {
    const byCode = new Map<string, Set<string>>();
    for (const subject of chooseSubjects(tip, await frequenciesIn(library)))
      cached(byCode, codeOf(subject), () => new Set()).add(subject.language.id);
    return [...byCode].map(([code, languages]) => ({ code, languages: [...languages] }));
  },
};

function isDoubtful(subject: RankedSubject): boolean {
  const { name, language, sureness, receiver, next, keys, symbols, argumentShape, neighbours, topicWords } = subject;
  const isNarrowed = [receiver, next, keys, symbols, argumentShape, neighbours, topicWords].some(Boolean);
  const isOnlyInProse = subject.usualReceivers?.length === 0;
  return (
    sureness === 'unsure' &&
    !isNarrowed &&
    (isOnlyInProse || language.recall.everyday.has(name) || !isDistinctive(name))
  );
}

function codeOf({ name, receiver, next, keys, language, isUnqualified }: RankedSubject): string {
  const separator = isUnqualified ? undefined : language.recall.namespaces?.separator;
  const owner = receiver ? receiver + (separator ?? '.') : '';
  return `${owner}${name}${keys ? `(${keys.map((key) => `${key}:`).join(' or ')})` : ''}${next ? `.${next}` : ''}`;
}
