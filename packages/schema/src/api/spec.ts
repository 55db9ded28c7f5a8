// Reads what users write in the place of a type: a type, a Struct, a contract, or a plain object of keys.
import {
  DefinitionError,
  demand,
  freshCopy,
  isPlain,
  keepFromProxies,
  mergeTexts,
  show,
  type LocalizedText,
  type MembersOf,
  type OwnTexts,
} from '../../../core/src/index.ts';
import { branchesOfKey, inDependencyOrder, mapDeclarations } from '../model/dependencies.ts';
import {
  describe,
  type Dependency,
  type Description,
  type KeyDescription,
  type Meta,
  type ObjectShape,
} from '../model/description.ts';
import { trackId } from '../model/named-types.ts';
import type { Key } from './key-types.ts';

/** The property through which a type, a Struct or a contract gives its description. */
export const DESCRIPTION: unique symbol = Symbol('description');

/** Merges annotations into a description. */
export function annotate(description: Description, meta: unknown): Description {
  if (!isPlain(meta))
    throw new DefinitionError(`meta() takes an object, such as { description: '…' }, not ${show(meta)}.`);
  return trackId(description, { ...description, meta: { ...description.meta, ...(meta as Meta) } }, meta);
}

const isText = (text: unknown): boolean =>
  typeof text === 'string' ||
  (isPlain(text) && Object.keys(text).length > 0 && Object.values(text).every((each) => typeof each === 'string'));

/** Gives a description a label. */
export function labelled(description: Description, label: unknown): Description {
  demand(isText(label), "label() takes a text, or texts by language, as in label({ en: 'Company', de: 'Firma' }).");
  return { ...description, texts: mergeTexts(description.texts, { label: freshCopy(label) as LocalizedText }) };
}

/** Gives a description texts of its own for some codes. */
export function withMessages(description: Description, messages: unknown): Description {
  demand(
    isPlain(messages) && Object.values(messages).every(isText),
    "messages() takes texts by code, as in messages({ minSize: 'is too short' }) or messages({ minSize: { en: '…', de: '…' } }).",
  );
  return {
    ...description,
    texts: mergeTexts(description.texts, { messages: freshCopy(messages) as OwnTexts['messages'] }),
  };
}

/** Every key at run time. A key does not know its name, so it keeps its mistake until an object can name it. */
export class RuntimeKey implements MembersOf<Key> {
  readonly #key: KeyDescription | DefinitionError;

  constructor(make: () => KeyDescription) {
    try {
      this.#key = make();
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      this.#key = error;
    }
  }

  from(...names: unknown[]): RuntimeKey {
    return this.#change((key) => {
      if (names.every((name) => typeof name === 'string')) return { ...key, aliases: [...key.aliases, ...names] };
      throw new DefinitionError("from() takes input names, as in from('e_mail', 'mail').");
    });
  }

  meta(meta: unknown): RuntimeKey {
    return this.#change((key) => ({ ...key, type: annotate(key.type, meta) }));
  }

  label(text: unknown): RuntimeKey {
    return this.#change((key) => ({ ...key, type: labelled(key.type, text) }));
  }

  messages(texts: unknown): RuntimeKey {
    return this.#change((key) => ({ ...key, type: withMessages(key.type, texts) }));
  }

  #change(change: (key: KeyDescription) => KeyDescription): RuntimeKey {
    const key = this.#key;
    if (key instanceof DefinitionError) return this;
    return new RuntimeKey(() => (key.dependent ? change(mapDeclarations(key, change)) : change(key)));
  }

  /** In the types, a key has no such method. It is where JavaScript users look for one. */
  default(): RuntimeKey {
    return this.#change(() => {
      throw new DefinitionError('default() belongs on the type, as in optional.value(t.integer.default(1)).');
    });
  }

  static {
    keepFromProxies(this.prototype);
  }

  /** The description of a key that stands in another, or its mistake. */
  static unnamed(key: RuntimeKey): KeyDescription {
    if (key.#key instanceof DefinitionError) throw key.#key;
    return key.#key;
  }

  /** The description of a key, once it has a name. */
  static named(name: string, given: unknown): KeyDescription {
    if (!(given instanceof RuntimeKey)) {
      const macro = isPlain(given) ? 'object({ … })' : 'value(type)';
      throw new DefinitionError(
        `Key "${name}": say whether it must be there, with required.${macro} or optional.${macro}.`,
      );
    }
    const key = given.#key;
    if (!(key instanceof DefinitionError)) return key;
    throw new DefinitionError(
      key.message.replace(/^(Key ")?/, (nested) => (nested ? `Key "${name}.` : `Key "${name}": `)),
    );
  }
}

/** The description of a type, a Struct or a contract. */
export function descriptionIn(spec: unknown): Description | undefined {
  return (spec as { [DESCRIPTION]?: Description } | null | undefined)?.[DESCRIPTION];
}

/** Refuses a branch for a value that the sibling cannot have. It is misspelt, and its key would always be left out. */
function refuseDeadBranches(name: string, dependency: Dependency, keys: ObjectShape['keys']): void {
  const { on, branches } = dependency;
  for (const { dependent } of branchesOfKey(dependency)) if (dependent) refuseDeadBranches(name, dependent, keys);
  const { shape, after, nullable } = keys.get(on)?.type ?? {};
  if (shape?.kind !== 'leaf' || after) return;
  const values = shape.leaf.family === 'boolean' ? [true, false] : shape.leaf.values;
  const possible = values && [...values, ...(nullable ? [null] : [])].map(String);
  const dead = possible && [...branches.keys()].find((value) => !possible.includes(value));
  demand(
    dead === undefined,
    `Key "${name}": "${on}" is never "${dead}". Name its branches after: ${possible?.join(', ')}.`,
  );
}

/** Reads a plain object of keys. */
function toKeys(keys: unknown): Map<string, KeyDescription> {
  if (!isPlain(keys)) {
    const cure = keys instanceof RuntimeKey ? 'required.… and optional.… belong inside an object of keys. ' : '';
    // Often this is t.email or t.iban, which do not exist.
    const hint =
      keys === undefined
        ? " For an email write t.string, { email: true }. Formats such as iban are in 'proviso/formats'."
        : '';
    throw new DefinitionError(
      `${cure}Expected a type such as t.string, or keys such as { name: required.value(t.string) }, not ${show(keys)}.${hint}`,
    );
  }
  if (Object.getOwnPropertySymbols(keys).length > 0)
    throw new DefinitionError('Keys must be named by strings, not symbols.');
  const described = new Map<string, KeyDescription>();
  for (const name of Object.keys(keys)) described.set(name, RuntimeKey.named(name, keys[name]));
  described.forEach((key, name) => key.dependent && refuseDeadBranches(name, key.dependent, described));
  return described;
}

/** Reads keys, or a type, whose `dependsOn` keys may name siblings that are still to be added. */
export function toOpenDescription(spec: unknown): Description {
  return descriptionIn(spec) ?? describe({ kind: 'object', keys: toKeys(spec), config: {} });
}

/** The description of anything that may stand where a type does. */
export function toDescription(spec: unknown): Description {
  const description = toOpenDescription(spec);
  if (description.shape.kind === 'object') inDependencyOrder(description.shape.keys);
  return description;
}
