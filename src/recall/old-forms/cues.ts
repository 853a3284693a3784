// The words by which a note sets one way of writing against another.
import { anyOf, inTurn } from '../../base/regex-parts';

export type Side = 'old' | 'new';

const OLD_LABEL = /(?:bad|wrong|incorrect|avoid|don['’]t|old|legacy|deprecated|instead of|not this|slow|unsafe)\b/;
const NEW_LABEL = /(?:good|better|best|right|correct|prefer(?:red)?|do|new|modern|use|write|fast(?:er)?|safe)\b/;
const LABEL_FILLER = /(?: (?:way|example|code|style|syntax|do|this|that|use))*/;
const LABEL_END = /(?:$|[:,.!(]| [-–—(])/;
const label = (words: RegExp): RegExp => inTurn([/^(?:the )?/, words, LABEL_FILLER, LABEL_END], 'i');
const BEFORE_RELEASE = /^(?:before|prior to|until) [a-z]* ?\d[\d.]*[:,]?$/;
const OLD_LABELS = anyOf([/^(?:❌|👎|🚫|✗|✘)/, label(OLD_LABEL), /^before:?$/, BEFORE_RELEASE], 'i');
const NEW_LABELS = anyOf([/^(?:✅|👍|✓|✔)/, label(NEW_LABEL), /^after:?$/], 'i');

/** For a heading, a caption or a comment such as `Bad` or `✅ Do this`. */
export function sideOfLabel(text: string): Side | undefined {
  if (OLD_LABELS.test(text)) return 'old';
  return NEW_LABELS.test(text) ? 'new' : undefined;
}

const INSTEAD_OF = /\b(?:instead of|rather than)/;
const OF_THIS = /(?: (?:doing|writing|using|saying|something|like|this|that|the following))*[:,]?$/;
const OPENING = /^(?:(?:so|but|now|and|then),? )?/;
// Any other comma starts the main clause, and the block then shows what that recommends.
const NO_MAIN_CLAUSE = /(?:(?!\b(?:you|we|I) (?:can|could|should)\b)[^,]|, (?=which|like|as|such|e\.g))*[^.!?]$/;
const BAN = /\b(?:(?:don['’]t|do not|never) (?:do|write|use|call)|(?:stop|avoid) (?:doing|writing|using|calling))/;
/** Ends the words before a block that the note turns down. */
export const REJECTS_NEXT = anyOf(
  [inTurn([anyOf([INSTEAD_OF, BAN]), OF_THIS]), inTurn([OPENING, INSTEAD_OF, NO_MAIN_CLAUSE])],
  'i',
);

export const HABIT = anyOf(
  [
    /\b(?:I|we|you) (?:had to|needed$|(?:had|have) been (?:doing|writing|using))\b/,
    /\b(?:first (?:attempt|try)|keep (?:seeing|writing)|no (?:need|reason) to)\b/,
    /\b(?:tempt(?:ed|ing)|(?:I|we|you) used to|naive(?:ly)?|previously|in the past|for years)\b/,
    /\b(?:old(?:er)?|long|hard|manual|usual|obvious) (?:way|form|version|approach)\b|\bby hand\b|\blonghand\b/,
    /\bI(?:['’]d| would|['’]ve| have)? (?:always|usually|often|normally|probably|typically)\b/,
  ],
  'i',
);
const FAULT =
  /\b(?:verbose|clunky|clumsy|noisy|wordy|tedious|awkward|ugly|wasteful|inefficient|error-prone|has a bug)\b/;
/** Unlike a cost, this does not depend on how much data there is. */
export const DANGER = /\b(?:vulnerab|injection|insecure|unsafe|(?:arbitrary code|dangerous|xss)\b)/i;
/** What an old form does wrong. */
export const HARM = anyOf(
  [
    DANGER,
    /\b(?:deprecat|obsolete)/,
    /\b(?:inefficient|wasteful|error-prone|lossy)/,
    /\b(?:slow(?:er)?|leaks?|race condition|into memory|falls apart|(?:won['’]t|will not|doesn['’]t) work)\b/,
    /\bN\+1/,
    /\b(?:loads|instantiates|fetches|counts|walks|scans|reads|builds|copies) (?:every|all|the (?:whole|entire))\b/,
    /\b(?:skips|bypasses|swallows|silently|has a race)\b/,
  ],
  'i',
);
const NOTHING_SPARED = /(?:(?!avoid|prevent|without|n['’o]t |no )[^`]){0,60}/;
/** Said of the example at hand, and not of what it spares us. */
export const BLAMES = inTurn([/^(?:this|that|it|the above)\b/, NOTHING_SPARED, HARM], 'i');
/** Said of a way that the note then improves on. */
export const INTRODUCES_OLD = anyOf([REJECTS_NEXT, HABIT, FAULT, BLAMES, /^no more\b/], 'i');
/** Weaker: it takes an objection to make this an old form. */
export const CONCEDES = /\b(?:(?:you|we|I|one) (?:could|might|may)|this works|one way)\b/i;
/** Follows inline code, and says what is wrong with it. */
export const FAILS = /^(?:fails|breaks|is (?:slow|wrong|wasteful))\b/;
export const OBJECTS = anyOf([/^(?:but|however)\b|\bworks,? but\b/, FAULT, HARM], 'i');

const STANDS_FOR = /\b(?:short(?:-?hand|cut)?|sugar|replacement) for\b/;
const SAVING = /\b(?:replaces|beats|saves (?:you|us|me)|no (?:need (?:for|to)|more))\b/;
const COMPARISON = /\b(?:better|cleaner|simpler|shorter|nicer|safer|faster|readable|concise) than\b|\bas opposed to\b/;
/** Leads from the new form back to the old one, within the last few words. */
export const LOOKS_BACK = inTurn([anyOf([STANDS_FOR, SAVING, COMPARISON, /\bused to\b/]), /[^,.`]{0,30}$/], 'i');

/** Says that two examples do the same, and not which is better. */
export const EQUATES = anyOf(
  [
    /\b(?:equivalent|identical to|same (?:thing |result )?as|is just|can (?:just|simply) be|becomes)\b|^into:?$/,
    /\b(?:written|expressed) (?:as|like)\b/,
  ],
  'i',
);

const MERIT =
  /pythonic|concise|succinct|idiomatic|readable|efficient|performant|elegant|natural|compact|direct|expressive/;
const BETTER =
  /\b(?:better|cleaner|simpler|shorter|nicer|safer|faster|easier|neater|terser?|modern|idiomatic|pythonic)/;
const PRAISE = anyOf([
  inTurn([/\bmore /, MERIT]),
  inTurn([BETTER, / (?:way|approach|option|alternative|solution|version)/]),
  /\b(?:do better|even better|better off|can simply|better yet|shorthand|short-hand|preferred|recommended way)\b/,
]);
const VERDICT = /\b(?:cleaner|simpler|shorter|nicer|better|safer|faster)[:.!]?$/;
const REWORDING =
  /\b(?:simplif(?:y|ied)|shorten(?:ed)?|rewrit(?:e|ten)|refactor(?:ed)?|replaced? (?:this|that|it|with|by))\b/;
const RETIREMENT = /\b(?:deprecated|obsolete|in favou?r of|(?:is|are) no longer)\b/;
export const INSTEAD = /\binstead\b(?! of)/i;
const REMEDY =
  /\b(?:the fix|these days|nowadays|now there is|there(?: is|['’]s) a built-?in|(?:I|we|you) can (?:now|just))\b/;
export const INTRODUCES_NEW = anyOf([INSTEAD, REMEDY, PRAISE, VERDICT, REWORDING, RETIREMENT], 'i');

/** What follows serves another purpose, and so replaces nothing. */
export const CHANGES_PURPOSE = /\bif\b|\b(?:want|wanted|like) to\b|\b(?:when(?!$)|unless|sometimes|alternatively)\b/i;

const span = (side: Side): RegExp => new RegExp(`\`(?<${side}>[^\`]+)\``);
const [OLD, NEW] = [span('old'), span('new')];
const FEW_WORDS = /[^`]{1,80}/;
const FILLER = / (?:(?:using|calling|writing|doing|the|a|an|just|plain) ){0,3}/;
const USE = /\b(?:use|using|prefer|write|call|calling|reach for|try|switch to)\b[^`]{1,30}/;
const NOUN = /(?: (?:method|function|helper|here))?,? /;
const REPLACED = /replaced|renamed|superseded|shortened|simplified|rewritten/;

/** Each has the groups `old` and `new`. */
export const INLINE_CONTRASTS = [
  [USE, NEW, NOUN, INSTEAD_OF, FILLER, OLD],
  [/^/, NEW, NOUN, INSTEAD_OF, FILLER, OLD],
  [INSTEAD_OF, FILLER, OLD, FEW_WORDS, USE, NEW],
  [/\bprefer/, FILLER, NEW, NOUN, /over|to/, FILLER, OLD],
  [/\b(?:replaced?|swap(?:ped)?)/, FILLER, OLD, NOUN, /with|by|for/, FILLER, NEW],
  [/\b(?:switch|migrat|mov)(?:e|ed|ing)? from/, FILLER, OLD, NOUN, /to/, FILLER, NEW],
  [anyOf([BAN, /\b(?:avoid|ditch)/]), FILLER, OLD, /[,;]? (?:and |but )?(?:instead,? )?/, USE, NEW],
  [USE, NEW, /,? (?:and )?(?:not|never)/, FILLER, OLD],
  [OLD, NOUN, /is now (?:called|named|spel(?:t|led))/, FILLER, NEW],
  [NEW, NOUN, /(?:replaces|supersedes|is (?:\w+ ){1,3}(?:replacement for|successor (?:to|of)))/, FILLER, OLD],
  [NEW, NOUN, /is (?:\w+ ){0,2}(?:faster|safer|better|cheaper|more efficient) than/, FILLER, OLD],
  [OLD, NOUN, /is (?:\w+ ){0,2}(?:slower|less efficient) than/, FILLER, NEW],
  [OLD, NOUN, /(?:can be|was|has been) /, REPLACED, / (?:with|by|to|as)/, FILLER, NEW],
].map((parts) => inTurn(parts, 'i'));

/** In a sentence, these would tell what something gives. */
export const TITLE_CONTRASTS = [
  [/^/, NEW, /,? (?:not|over|beats) /, OLD],
  [/(?:^|: )/, OLD, / (?:→|->|=>|is now|becomes) /, NEW],
].map((parts) => inTurn(parts, 'i'));

export const BARE_PREFERENCE = /^[Pp]refer ([\w.#?!]+) [Oo]ver ([a-z#][\w.#?!]*|\w+\.\w[\w.?!]*)/;

export const RETIRED = anyOf([
  /(?:is|are|was|were|has been|got) (?:now |being )?(?:deprecated|obsolete|legacy|removed|gone|going away)/,
  /is (?:only |just )?an? (?:legacy|deprecated|obsolete) \w+|no longer (?:works|exists)/,
]);
const IN_RELEASE = /(?: (?:in|since|as of|from) (?:[a-z.]+ )?v?\d[\d.]*)?/;
/** Each has the group `old`, and holds whether or not the note names a successor. */
export const TURNS_DOWN = [
  [/^(?:(?:so|but|please|you should),? )?/, anyOf([BAN, /avoid|ditch|no more/]), FILLER, OLD, /(?: any ?more)?/],
  [OLD, NOUN, RETIRED, IN_RELEASE],
  [/\b(?:deprecate[sd]|(?:\d+|the now) (?:remove[sd]|dropped|drops)) /, OLD],
].map((parts) => inTurn(parts, 'i'));
/** It takes an offer to make the subject of these two an old form. */
export const TELLS_OF = inTurn([/^/, OLD, / (?=[a-z]+s\b)/]);
export const FINDS_FAULT = inTurn([/^/, OLD, NOTHING_SPARED, HARM], 'i');
/** After a ban, any other words say where it holds, or that it is of something else: "Avoid `useEffect` loops". */
export const ENDS_BAN =
  /^(?: (?:method|function))?(?:$|[.,;:!]| [-–—(]| (?:and|because|since|so|but|now|in favou?r)\b)/i;
const IMPERATIVE = anyOf([
  /(?:^|[,;:] |\b(?:so|instead|should|always|now) )(?:use|prefer|reach for|switch to|go with)/,
  /(?:^|\b(?:just|instead) )(?:write|call)/,
]);
const SUCCESSOR = /\b(?:you want|in favou?r of|alias (?:of|for)|(?:name|replacement) is|it is(?= `[^`]+` now))/;
/** Has the group `new`. */
export const OFFERS = inTurn([anyOf([IMPERATIVE, SUCCESSOR]), FILLER, NEW], 'i');

/** Offers something in place of what the note began with. */
export const OFFERS_OTHER = /\binstead (?:use|reach for)\b|\b(?:use|using) .{1,80} instead[.:]?$/i;
