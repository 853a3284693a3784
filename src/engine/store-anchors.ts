import { LANGUAGES } from '../languages';
import { keyOfAnchors, packAnchors } from '../match/stored-anchors';
import { appliesTo } from '../match/trigger-index';
import type { Grammars } from '../syntax/grammars';
import { languagesInside } from '../syntax/language';
import { TipError, type Tip, type Trigger } from '../tips/tip';
import { compileTrigger } from './compile';

/** For the build. It compiles each trigger for all the code that it applies to, and throws if that fails. */
export async function withStoredAnchors(tip: Tip, grammars: Grammars): Promise<Tip> {
  const triggers: Trigger[] = [];
  for (const trigger of tip.triggers) {
    const storedAnchors: Record<string, string[]> = {};
    const languages = LANGUAGES.flatMap((host) =>
      languagesInside(host).filter((language) => appliesTo(trigger, language, host)),
    );
    for (const language of new Set(languages)) {
      const finder = await compileTrigger(trigger, language, grammars);
      if (finder instanceof TipError) throw new Error(`${tip.file}:${finder.line}: ${finder.message}`);
      if (finder.anchors) storedAnchors[keyOfAnchors(trigger, language.grammar?.name)] = packAnchors(finder.anchors);
    }
    triggers.push({ ...trigger, storedAnchors });
  }
  return { ...tip, triggers };
}
