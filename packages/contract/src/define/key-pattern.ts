// Reads the keys that a rule names, such as `orders.*.qty`, against the declared ones.
import { DefinitionError, isIndex } from '../../../core/src/index.ts';
import {
  entriesAt,
  expand,
  keysAt,
  membersAt,
  rootPlace,
  type Description,
  type Place,
} from '../../../schema/src/index.ts';

/** Stands for every member. A symbol, because a declared key may be called `*`. */
export const EVERY: unique symbol = Symbol('*');

/** A path that may hold wildcards. */
export type Pattern = readonly (string | number | typeof EVERY)[];

/** A key of a rule. */
export interface RuleKey {
  readonly pattern: Pattern;
  /** The types that stand there. None where that is not known. */
  readonly place: Place;
}

/** Whether a value there may have parts that no description tells of. */
function isOpen(place: Place): boolean {
  const hidesParts = ({ description: { after, shape, struct } }: Place[0]): boolean =>
    !!(after ?? struct) || (shape.kind === 'leaf' && (shape.leaf.custom === true || shape.leaf.name === 'any'));
  return place.length === 0 || [...place, ...expand(place)].some(hidesParts);
}

/** Goes on from a key to the dotted path below it. `whole` is the rule's key as written, for errors. */
export function descend({ pattern, place }: RuleKey, names: readonly string[], whole: string): RuleKey {
  if (names.length === 0) return { pattern, place };
  const next = (step: Pattern[0], inner: Place, taken = 1): RuleKey =>
    descend({ pattern: [...pattern, step], place: inner }, names.slice(taken), whole);

  const keys = keysAt(place);
  // A declared key wins, even if it holds a dot.
  for (let taken = names.length; taken > 0; taken--) {
    const name = names.slice(0, taken).join('.');
    if (keys.has(name)) return next(name, keys.get(name)!.place, taken);
  }
  const name = names[0]!;
  const members = name === '*' ? membersAt(place) : isIndex(name) ? membersAt(place, +name) : [];
  const inner = [...members, ...entriesAt(place)];
  if (inner.length > 0 || isOpen(place)) return next(name === '*' ? EVERY : members.length > 0 ? +name : name, inner);

  const known = [...keys.keys(), ...(membersAt(place).length > 0 ? ['*'] : [])];
  const problem = name === '*' ? 'is no array or record, so it has no members' : `has no key "${name}"`;
  const cure =
    known.length > 0
      ? `Use one of: ${known.join(', ')}.`
      : pattern.length > 0
        ? 'Name the value itself.'
        : 'Declare keys first.';
  throw new DefinitionError(
    `Rule on "${whole}": ${pattern.length > 0 ? `"${dottedPattern(pattern)}"` : 'the contract'} ${problem}. ${cure}`,
  );
}

/** Finds a rule's key among a contract's. */
export function ruleKey(schema: Description, key: string): RuleKey {
  return descend({ pattern: [], place: rootPlace(schema) }, key.split('.'), key);
}

/** A pattern as users write it. */
export function dottedPattern(pattern: Pattern): string {
  return pattern.map((step) => (step === EVERY ? '*' : step)).join('.');
}
