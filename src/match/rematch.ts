// While one definition is being edited, a place elsewhere is not tried again unless its result rests on that definition.
import { cached } from '../base/cache';
import { difference } from '../base/edits';
import { Refusal } from '../base/limits';
import { contains, touches, type Span } from '../base/span';
import { definitionAround, definitionAt, surroundingsOf } from '../syntax/edited-definition';
import { addFootprint, emptyFootprint, trace, type Footprint } from '../syntax/footprint';
import type { SyntaxNode } from '../syntax/node';
import type { Layer, Source } from '../syntax/source';
import { resetSteps } from './captures';
import { LEAD_REACH } from './condition';
import { KeptMatch, storeMatch, type Move, type StoredMatch } from './kept-match';
import { leadsIn, type IndexedTrigger, type Lead, type TriggerIndex } from './trigger-index';

/** What is known of one trigger outside the definition. */
interface Sifted {
  /** The places that depend on the definition. Offsets are those of the focus's first version. */
  readonly open: readonly Span[];
  readonly matches: readonly StoredMatch[];
  /** Of all the other places together. */
  readonly settled: Footprint;
}

/** The definition that is being edited. It holds no nodes, and so outlives the versions of its file. */
export interface Focus {
  readonly path: string;
  /** Of the first version. Later ones differ only inside the span. */
  readonly text: string;
  readonly span: Span;
  readonly surroundings: string;
  /** Each trigger with a lead in the first version that was searched. Undefined until it has been sifted. */
  readonly known: WeakMap<TriggerIndex, Map<IndexedTrigger, Sifted | undefined>>;
}

interface Refocused {
  readonly focus?: Focus;
  readonly rematch?: Rematch;
}

/** The focus for the next version, and the means to search this one if its structure allows. */
export function refocus(source: Source, previous: Source, focus?: Focus): Refocused {
  try {
    return focusOnEdit(source, previous, focus);
  } catch (error) {
    // An edit in code that is nested too deeply. The search of the whole file may never go there.
    if (error instanceof Refusal) return {};
    throw error;
  }
}

function focusOnEdit(source: Source, previous: Source, focus?: Focus): Refocused {
  const [layer, ...others] = source.layers;
  if (!layer?.root?.grammar.facts || others.length > 0) return {};
  const span = focus?.path === source.file.path ? spanNow(focus, source.text) : undefined;
  if (focus && span) {
    const same = definitionAt(layer.root, span);
    if (same && surroundingsOf(same, layer) === focus.surroundings)
      return { focus, rematch: new Rematch(focus, source, layer, same) };
  }
  const { start, text: added } = difference(previous.text, source.text);
  const edited = definitionAround(layer.root, { start, end: start + added.length });
  // A half-typed line upsets the structure only until it is whole again.
  if (!edited || (span && layer.root.hasError)) return { focus };
  const next = {
    path: source.file.path,
    text: source.text,
    span: { start: edited.start, end: edited.end },
    surroundings: surroundingsOf(edited, layer),
    known: new WeakMap(),
  };
  return { focus: next, rematch: new Rematch(next, source, layer, edited) };
}

/** Undefined if the text has changed outside the definition. */
function spanNow({ text: first, span: { start, end } }: Focus, text: string): Span | undefined {
  const now = { start, end: end + text.length - first.length };
  const isSame =
    start < now.end && text.slice(0, start) === first.slice(0, start) && text.slice(now.end) === first.slice(end);
  return isSame ? now : undefined;
}

/** Narrows the search of one version to the edited definition and what depends on it. */
export class Rematch {
  /** How many times a trigger was spared the rest of the file. */
  reused = 0;
  private readonly hasName = new Map<string, boolean>();
  private readonly answers = new Map<string, boolean>();
  private readonly nodesInside = new Map<string, SyntaxNode[]>();

  constructor(
    private readonly focus: Focus,
    private readonly source: Source,
    private readonly layer: Layer,
    private readonly definition: SyntaxNode,
  ) {}

  /** The leads of which nothing is known, or no longer. Pass each to `sift` or `dismiss` before asking for `leads`. */
  unsifted(index: TriggerIndex): Lead[] {
    const known = cached(
      this.focus.known,
      index,
      () => new Map(leadsIn(index, this.layer.text).map(({ indexed }) => [indexed, undefined])),
    );
    const leads: Lead[] = [];
    for (const [indexed, sifted] of known) {
      if (sifted && !this.upsets(sifted.settled)) {
        this.reused++;
        continue;
      }
      known.set(indexed, undefined);
      const lead = this.wholeLead(index, indexed);
      if (lead) leads.push(lead);
      else known.delete(indexed);
    }
    return leads;
  }

  /** As `leadsIn`, without the places that are settled. */
  leads(index: TriggerIndex): Lead[] {
    const known = this.focus.known.get(index);
    const { start, end } = this.definition;
    const toNow = moveBetween(this.focus.span, this.definition);
    const hits = index.byAnchor.find(this.layer.text, { start: start - LEAD_REACH, end: end + LEAD_REACH });
    const leads: Lead[] = [];
    for (const indexed of index.all) {
      const sifted = known?.get(indexed);
      if (!sifted && known?.has(indexed)) {
        leads.push(this.wholeLead(index, indexed) ?? { indexed, places: [] });
      } else if (sifted ?? hits.has(indexed)) {
        const open = sifted?.open.map(toNow) ?? [];
        const kept = sifted?.matches.map((stored) => new KeptMatch(this.source, this.definition.root, stored, toNow));
        const places = [...open, ...this.placesInside(indexed, hits.get(indexed))];
        if (places.length > 0 || kept?.length) leads.push({ indexed, places, kept });
      }
    }
    return leads;
  }

  /** Tries each place of a lead by itself, and remembers which ones need no further try. */
  sift(index: TriggerIndex, lead: Lead): void {
    resetSteps();
    try {
      this.focus.known.get(index)?.set(lead.indexed, this.sifted(lead));
    } catch {
      // It stays unsifted, and so the search of the whole file meets the same error and reports it.
    }
  }

  /** For a trigger that does not apply to the file. */
  dismiss(index: TriggerIndex, { indexed }: Lead): void {
    this.focus.known.get(index)?.delete(indexed);
  }

  private wholeLead(index: TriggerIndex, indexed: IndexedTrigger): Lead | undefined {
    return leadsIn(index, this.layer.text).find((lead) => lead.indexed === indexed);
  }

  private sifted({ indexed, places }: Lead): Sifted | undefined {
    const trials = indexed.finder.trials?.(this.source, this.layer, places);
    if (!trials) return undefined;
    const open: Span[] = [];
    const stored: StoredMatch[] = [];
    const toFirst = moveBetween(this.definition, this.focus.span);
    const settled = emptyFootprint();
    for (const { place, matches } of trials) {
      if (contains(this.definition, place)) continue;
      const footprint = emptyFootprint();
      const found = trace(this.definition, footprint, () =>
        matches().map((match) => match.node && storeMatch(match, toFirst)),
      );
      if (footprint.isInside || !found.every((match) => match !== undefined)) {
        open.push(toFirst(place));
      } else {
        stored.push(...found);
        addFootprint(settled, footprint);
      }
    }
    return { open, matches: stored, settled };
  }

  private placesInside({ finder: { anchors, kinds, isLead } }: IndexedTrigger, hits: readonly Span[] = []): Span[] {
    if (!anchors) return [...(kinds ?? [])].flatMap((kind) => this.ofKind(kind));
    return hits.filter((hit) => (isLead ? isLead(this.layer.text, hit) : touches(hit, this.definition)));
  }

  /** Whether the definition now has something that was looked for in vain. */
  private upsets({ names, kinds, denials }: Footprint): boolean {
    for (const name of names)
      if (cached(this.hasName, name, () => this.definition.offsetsOf(name).length > 0)) return true;
    for (const [key, ask] of denials) if (cached(this.answers, key, () => ask(this.definition))) return true;
    return [...kinds].some((kind) => this.ofKind(kind).length > 0);
  }

  private ofKind(kind: string): SyntaxNode[] {
    return cached(this.nodesInside, kind, () => this.definition.findKinds(kind));
  }
}

/** For places outside a definition, or around it, when its length changes. */
function moveBetween(from: Span, to: Span): Move {
  const move = (offset: number): number => (offset <= from.start ? offset : offset + to.end - from.end);
  return ({ start, end }) => ({ start: move(start), end: move(end) });
}
