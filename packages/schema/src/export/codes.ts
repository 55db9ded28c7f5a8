// The message codes that a type can give, read from its description.
import { cached } from '../../../core/src/index.ts';
import { childrenOf, type Description, type Leaf, type PredicateCheck, type Shape } from '../model/description.ts';
import { typeReasons } from '../model/reasons.ts';
import { ownSettings, rootSettings, type Settings } from '../model/settings.ts';
import { ANY_VALUE, subjectOf, toChecks } from '../predicates/checks.ts';

/** What a type can answer. */
export interface PossibleCodes {
  readonly codes: ReadonlySet<string>;
  /** Whether the application's own code, in a contract's rules or a conversion, may give others. */
  readonly isOpen: boolean;
}

function codesOfCheck({ name, argument, reason, custom }: PredicateCheck, shape: Shape | undefined): string[] {
  // `when` reports its consequence.
  if (name !== 'when' || (custom && !Array.isArray(argument))) return [reason.code];
  const consequence = toChecks([(argument as unknown[])[1]].flat(), shape ? subjectOf(shape) : ANY_VALUE);
  return consequence.flatMap((check) => codesOfCheck(check, shape));
}

/** What reading a person's text adds to a scalar's own code. */
function codesOfTyping({ name }: Leaf): (string | false)[] {
  return [
    'characters',
    ['number', 'integer', 'bigint', 'decimal', 'date', 'dateTime', 'time'].includes(name) && 'ambiguous',
    (name === 'date' || name === 'dateTime') && 'unknownTimeZone',
    name === 'dateTime' && 'skippedTime',
  ];
}

/** The codes of a shape itself, without those of its members. */
function codesOfShape(shape: Shape, settings: Settings): (string | false)[] {
  switch (shape.kind) {
    case 'leaf':
      return [
        ...typeReasons(shape).map(({ code }) => code),
        ...(settings.mode === 'form' ? codesOfTyping(shape.leaf) : []),
      ];
    case 'object':
      return ['object', settings.unknownKeys === 'reject' && 'unknownKey'];
    case 'array':
      return ['array'];
    case 'tuple':
      return ['array', 'size'];
    case 'record':
      return ['object', 'duplicateKey'];
    case 'variant':
      return ['object', 'includedIn'];
    case 'lazy':
      return ['tooDeep'];
    default:
      return [!shape.ofDependentKey && 'either', shape.kind === 'exactlyOne' && 'exactlyOne'];
  }
}

/** Every code that a type can give for some input. A few may be among them that no input leads to. */
export function possibleCodesOf(root: Description): PossibleCodes {
  // A hook or a computed default can make any value missing.
  const codes = new Set<string | false>(['missing', 'tooManyErrors']);
  const seen = new Map<Settings, Set<Description>>();
  let isOpen = false;

  const visit = (description: Description, outer: Settings): void => {
    const visited = cached(seen, outer, () => new Set<Description>());
    if (visited.has(description)) return;
    visited.add(description);
    const { shape, filled, filters, checks } = description;
    const settings = ownSettings(shape, outer);
    // `convert` is an `after` hook that may fail.
    if (description.after || ('contract' in shape && shape.contract)) isOpen = true;
    const own = [
      ...codesOfShape(shape, settings),
      (filled || settings.mode === 'form') && 'filled',
      ...filters.flatMap((check) => codesOfCheck(check, undefined)),
      ...checks.flatMap((check) => codesOfCheck(check, shape)),
    ];
    for (const code of own) codes.add(code);
    for (const child of childrenOf(shape)) visit(child, settings);
  };

  visit(root, rootSettings());
  codes.delete(false);
  return { codes: codes as Set<string>, isOpen };
}
