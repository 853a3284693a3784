// What the languages share about secrets: their names, and comparing them.
import { patterns } from './known-form';

/** Names of what must not be guessed. */
export const SECRET_NAME = String.raw`(?i)(token|secret(_?key)?|password|(\b|_)otp|api_?key|(verification|confirmation|reset|auth)_?code)\W{0,2}$`;
/** Of functions that make one. */
export const SECRET_MAKER = String.raw`(?i)^_?(gen|create|make|new|random|reset|set)\w*(token|secret|password|otp|api_?key)$`;

/** A note that names no language as its own holds in each. */
export const ON_TIMING = {
  title: /constant.time|timing|secure_compare|compare_digest|compar\w+ (?:secrets|tokens|signatures)/i,
  shows: /secure_compare|timingSafeEqual|compare_digest|constant_time_compare/,
};

const SIGNATURE = String.raw`(?i)hmac($|[.(])|(^|[\W_])(expected|computed|calculated|received|provided|request|webhook)_?sig(nature)?$`;
const SECRET = String.raw`(?i)(token|secret|password|api_?key|signature|authorization)\W{0,3}$`;
// Such a comparison guards nothing, or is safe by other means.
const NO_SECRET = String.raw`(?i)confirm|(new_?|re?_?)password|password_?2|repeat|remember|bcrypt|\.(length|size|count)\b|\blen\(|^typeof`;

/** A secret that is compared with what a request sent, or a signature with the one that it should be. */
export function comparedSecret(operators: readonly string[], input: string, plainKinds: readonly string[]): object {
  const isInput = { mayBe: { regex: input } };
  return {
    rule: {
      all: [
        patterns(...operators.map((operator) => `$A ${operator} $B`)),
        { any: [{ has: { regex: SIGNATURE } }, { all: [{ has: { regex: SECRET } }, { has: isInput }] }] },
      ],
      not: {
        any: [
          { has: { any: plainKinds.map((kind) => ({ kind })), not: { regex: '[#$]?\\{' } } },
          // A condition of a query is no comparison.
          { inside: { regex: String.raw`^\(`, inside: { calls: ['.filter', '.where'] } } },
          { regex: NO_SECRET },
        ],
      },
    },
  };
}
