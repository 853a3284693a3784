// The old forms that may be in a piece of code, told without deriving the others.
import { cached } from '../../base/cache';
import { pause, shouldPause } from '../../base/pacer';
import type { Span } from '../../base/span';
import { tokenAnchor } from '../../match/anchor';
import { AnchorTable } from '../../match/anchor-table';
import type { EmbeddedCode, Language } from '../../syntax/language';
import type { PlainNote, Tip } from '../../tips/tip';
import type { RecallContext } from '../placer';
import { contrastsOf, type Contrast } from './contrasts';
import { finderOf, formOf } from './derive';
import type { OldForm } from './form';
import { readerOf } from './kin';
import { isOfNames } from './names';
import { tokensOf, wordsOf } from './statements';

export interface FormLead {
  readonly tip: Tip;
  readonly form: OldForm;
  /** Undefined for a form that has to be tried everywhere. */
  readonly places?: readonly Span[];
}

interface Entry {
  readonly tip: Tip;
  readonly note: PlainNote;
  readonly contrast: Contrast;
  readonly reader: Language;
}

interface Index {
  /** By the tokens that the old side has and the new one lacks, of which every derived form keeps one. */
  readonly table: AnchorTable<Entry>;
  /** These take no deriving. */
  readonly known: readonly Entry[];
}

type Tips = ReadonlyMap<string, Tip>;

const MOST_TOKENS = 30;
const OPENS_SPLICE = /[#$]\{/;

const indexes = new WeakMap<Tips, Map<Language, Promise<Index>>>();

function indexFor(tips: Tips, language: Language): Promise<Index> {
  return cached(
    cached(indexes, tips, () => new Map()),
    language,
    async () => {
      const table = new AnchorTable<Entry>();
      const known: Entry[] = [];
      for (const tip of tips.values()) {
        if (shouldPause()) await pause();
        for (const contrast of contrastsOf(tip)) {
          const reader = readerOf(contrast.language, language);
          if (!tip.note || !reader) continue;
          const entry = { tip, note: tip.note, contrast, reader };
          if (contrast.known) {
            known.push(entry);
            continue;
          }
          const ignoresCase = contrast.language.recall?.ignoresCase ?? false;
          for (const token of droppedTokens(contrast))
            table.add({ ...tokenAnchor(ignoresCase ? token.toLowerCase() : token), ignoresCase }, entry);
        }
      }
      return { table, known };
    },
  );
}

function droppedTokens(contrast: Contrast): string[] {
  const { old, fresh } = contrast;
  // A name can be part of its successor, as `isNaN` is of `Number.isNaN`.
  const kept = tokensOf(isOfNames(contrast) && fresh.endsWith(old) ? '' : fresh);
  const dropped = [...tokensOf(old)].filter((token) => !kept.has(token));
  // A new form that only wraps a part of the old one drops nothing.
  const mayWrap = dropped.length === 0 && ['stated', 'implied'].includes(contrast.evidence);
  const splice = fresh.match(OPENS_SPLICE) ? [] : (old.match(OPENS_SPLICE) ?? []);
  return [...splice, ...(mayWrap ? wordsOf(old) : dropped)].slice(0, MOST_TOKENS);
}

export async function formLeads({ library, file, grammars }: RecallContext, code: EmbeddedCode): Promise<FormLead[]> {
  const { language, text } = code;
  const { table, known } = await indexFor(library.forFolder(file.folder), language);
  const anchors = new AnchorTable<FormLead>();
  const unanchored: FormLead[] = [];
  for (const { tip, note, contrast, reader } of [...known, ...table.find(text).keys()]) {
    if (shouldPause()) await pause();
    const form = await formOf(contrast, reader, note, grammars);
    if (!form) continue;
    const grammar = form.trigger.rule && language.grammar && (await grammars.load(language.grammar));
    const finder = finderOf(form, language, grammar);
    const lead = { tip, form };
    if (finder && !finder.anchors) unanchored.push(lead);
    for (const anchor of finder?.anchors ?? []) anchors.add(anchor, lead);
  }
  return [...unanchored, ...Array.from(anchors.find(text), ([lead, places]) => ({ ...lead, places }))];
}
