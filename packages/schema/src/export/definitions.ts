// The parts of an export that are written once and referred to. Their names follow from what they say, so that the same
// type has the same name in every export, and two different types never share one.
import { cached, isPlain, type Fields } from '../../../core/src/index.ts';

/** What a `$ref` holds until it has a name. */
export class Definition {
  /** The type's `meta({ id })`, in the characters that a name may have. */
  readonly id: string | undefined;
  schema: Fields = {};

  constructor(id: string | undefined) {
    this.id = id?.replace(/[^\w.-]/gu, '_');
  }
}

/** A deep copy in which each definition is replaced. */
export function withReferences<T>(part: T, referTo: (definition: Definition) => unknown): T {
  if (part instanceof Definition) return referTo(part) as T;
  if (Array.isArray(part)) return part.map((member: unknown) => withReferences(member, referTo)) as T;
  if (!isPlain(part)) return part;
  return Object.fromEntries(Object.entries(part).map(([name, value]) => [name, withReferences(value, referTo)])) as T;
}

/** The definitions that a part refers to, at any depth, in the order in which they are met. */
export function definitionsIn(part: unknown): Definition[] {
  const found = new Set<Definition>();
  const add = (definition: Definition): unknown => found.add(definition);
  withReferences(part, add);
  for (const { schema } of found) withReferences(schema, add);
  return [...found];
}

function textOf({ id, schema }: Definition, referTo: (definition: Definition) => unknown): string {
  return JSON.stringify([id, withReferences(schema, referTo)], (_, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value,
  );
}

/** Maps each definition to the first one that says the same. Groups are split until their members' references agree. */
function firstEquals(definitions: readonly Definition[]): Map<Definition, Definition> {
  let firsts = new Map(definitions.map((definition) => [definition, definitions[0]!]));
  const positions = new Map(definitions.map((definition, index) => [definition, index]));
  for (let groups = 1; ;) {
    const byText = new Map<string, Definition>();
    const firstOf = (definition: Definition): Definition =>
      cached(
        byText,
        textOf(definition, (other) => positions.get(firsts.get(other)!)),
        () => definition,
      );
    firsts = new Map(definitions.map((definition) => [definition, firstOf(definition)]));
    if (byText.size === groups) return firsts;
    groups = byText.size;
  }
}

/** FNV-1a with 64 bits. */
function hash(text: string): string {
  let sum = 0xcbf29ce484222325n;
  for (const character of text) sum = BigInt.asUintN(64, (sum ^ BigInt(character.codePointAt(0)!)) * 0x100000001b3n);
  return sum.toString(36);
}

/** A name that stands for all that a definition says, and all that those say to which it refers. */
export function uniqueNameOf(definition: Definition, dialect: string): string {
  const firsts = firstEquals(definitionsIn(definition));
  const numbers = new Map([[definition, 0]]);
  const numberOf = (other: Definition): number => cached(numbers, firsts.get(other)!, () => numbers.size);
  let text = dialect;
  for (const each of numbers.keys()) text += textOf(each, numberOf);
  return `${definition.id ?? 'type'}_${hash(text)}`;
}
