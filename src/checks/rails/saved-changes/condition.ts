import type { Condition } from '../../../match/condition';
import type { SyntaxNode } from '../../../syntax/node';
import { afterSaveTrail, bodyOf } from './callbacks';
import { attributeOf, isOwnName, savedCounterpart } from './dirty-methods';
import { mayFollowWrite } from './writes';
import { tablesOf } from '../schema';
import { mentionsOf } from '../../../syntax/mentions';

const SAVES_ITSELF = /(?:\bself\.|(?<![.\w:]))save\b/;

/** Active Record's own question about unsaved changes, in code that runs only after a save. */
export const asksChangesAfterSave: Condition = ({ node }) => node.root.includes('after_') && isAskedTooLate(node);

// Where no table has such a column, a concern or a superclass defines the method.
asksChangesAfterSave.holdsInProject = async ({ node, source }, project) => {
  const attribute = attributeOf(node);
  if (attribute === undefined || attribute === 'attribute' || mentionsOf(`:${attribute}`, node.root).length > 0)
    return true;
  const tables = [...(await tablesOf(project, source.file)).values()];
  return tables.length === 0 || tables.some(({ columns }) => columns.has(attribute) || columns.has(`${attribute}_id`));
};

export function isAskedTooLate(word: SyntaxNode): boolean {
  const trail = afterSaveTrail(word);
  const counterpart = trail && savedCounterpart(word);
  if (!trail || counterpart === undefined || isOwnName(word) || isAskedBothWays(word, counterpart)) return false;
  // A callback that assigns, and then saves again, does mean the unsaved changes.
  if (
    word.text === 'changed?' &&
    SAVES_ITSELF.test(word.slice(word.parent?.parent?.start ?? 0, bodyOf(word)?.end ?? word.root.end))
  )
    return false;
  return !mayFollowWrite(trail, attributeOf(word));
}

/** As in `title_changed? || saved_change_to_title?`, which is right at any time. */
function isAskedBothWays(word: SyntaxNode, counterpart: string): boolean {
  return word.ancestors().some(({ kind, text }) => {
    const isChoice = kind === 'binary' || kind === 'conditional';
    return isChoice && (text.includes(counterpart) || /previous_changes|_previously_changed\?/.test(text));
  });
}
