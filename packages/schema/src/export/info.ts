import { freshCopy, put, type LocalizedText } from '../../../core/src/index.ts';
import type { Description, KeyDescription, Meta, PredicateCheck, Shape, TextEdit } from '../model/description.ts';

/** A type as plain data, for building forms and documentation. */
export interface TypeInfo {
  /** A scalar's name, or the builder's: `enum`, `array`, `object`, `either`, … A type met again inside itself is `lazy`. */
  readonly type: string;
  readonly nullable: boolean;
  readonly filled: boolean;
  /** Each predicate's argument by its name. Of two with one name, the later is listed. */
  readonly predicates: Readonly<Record<string, unknown>>;
  readonly meta: Meta;
  /** What `label()` and `messages()` gave. */
  readonly label?: LocalizedText;
  readonly messages?: Readonly<Record<string, LocalizedText>>;
  /** What `trim()`, `lowerCase()` and `upperCase()` do to a string, in order. */
  readonly edits?: readonly TextEdit[];
  /** Set on a schema or a contract that reads what people type, and on `t.form.X`. */
  readonly mode?: 'form';
  /** A default that is not computed. */
  readonly default?: unknown;
  /** Of an enum. */
  readonly values?: readonly unknown[];
  /** Of an object. */
  readonly keys?: Readonly<Record<string, KeyInfo>>;
  /** Of an array, or the values of a record. */
  readonly member?: TypeInfo;
  /** Of a record. */
  readonly key?: TypeInfo;
  /** Of a tuple, or the branches of `either` and `exactlyOne`. */
  readonly members?: readonly TypeInfo[];
  /** Of a variant. */
  readonly tag?: string;
  /** Of a variant, or of a `dependsOn` key, whose branches are keys. */
  readonly branches?: Readonly<Record<string, TypeInfo>>;
  readonly otherwise?: TypeInfo;
  /** Of a `dependsOn` key. */
  readonly sibling?: string;
}

/** A key as plain data. */
export interface KeyInfo extends TypeInfo {
  /** Whether the input must have it. */
  readonly required: boolean;
}

function tableOf<T, U>(entries: Iterable<readonly [string, T]>, convert: (value: T) => U): Record<string, U> {
  const table: Record<string, U> = {};
  for (const [name, value] of entries) put(table, name, convert(value));
  return table;
}

function infoOfKey(
  { required, type, dependent }: KeyDescription,
  inner: (description: Description) => TypeInfo,
): KeyInfo {
  const info = { required: required && !type.default, ...inner(type) };
  if (!dependent) return info;
  const { on, branches, otherwise } = dependent;
  const { members: _members, ...common } = info;
  return {
    ...common,
    type: 'dependsOn',
    sibling: on,
    branches: tableOf(branches, (branch) => infoOfKey(branch, inner)),
    ...(otherwise && { otherwise: infoOfKey(otherwise, inner) }),
  };
}

function infoOfParts(shape: Shape, inner: (description: Description) => TypeInfo): Partial<TypeInfo> {
  switch (shape.kind) {
    case 'leaf':
      return { type: shape.leaf.name, ...(shape.leaf.values && { values: shape.leaf.values }) };
    case 'object':
      return {
        keys: tableOf(shape.keys, (key) => infoOfKey(key, inner)),
      };
    case 'array':
      return { member: inner(shape.member) };
    case 'record':
      return { key: inner(shape.key), member: inner(shape.value) };
    case 'variant': {
      const { byTag, otherwise } = shape.branches(shape.tag);
      const branches = tableOf(
        Array.from(byTag, ([tag, branch]) => [String(tag), branch] as const),
        inner,
      );
      return { tag: shape.tag, branches, ...(otherwise && { otherwise: inner(otherwise) }) };
    }
    case 'lazy':
      return {};
    default:
      return { members: (shape.kind === 'tuple' ? shape.members : shape.branches).map(inner) };
  }
}

/** Reads a description as plain data. `above` holds the shapes that it stands in. */
export function infoOf(description: Description, above: readonly Shape[] = []): TypeInfo {
  const { shape, nullable, filled, checks, meta, texts, textEdits, default: given } = description;
  const inner = (child: Description): TypeInfo => infoOf(child, [...above, shape]);
  const recurs = shape.kind === 'lazy' && (above.includes(shape) || above.includes(shape.resolve().shape));
  const target = shape.kind === 'lazy' && !recurs ? inner(shape.resolve()) : undefined;
  const predicates = tableOf(
    checks.map((check): [string, PredicateCheck] => [check.name, check]),
    (check) => freshCopy(check.argument),
  );
  return {
    type: shape.kind,
    ...target,
    nullable: nullable || (target?.nullable ?? false),
    filled,
    predicates: { ...target?.predicates, ...predicates },
    meta: { ...target?.meta, ...meta },
    ...(texts?.label !== undefined && { label: freshCopy(texts.label) as LocalizedText }),
    ...(texts?.messages && { messages: freshCopy(texts.messages) as Record<string, LocalizedText> }),
    ...(textEdits.length > 0 && { edits: [...textEdits] }),
    ...('mode' in shape && shape.mode === 'form' && { mode: shape.mode }),
    ...(given && typeof given.value !== 'function' && { default: freshCopy(given.value) }),
    ...infoOfParts(shape, inner),
  };
}
