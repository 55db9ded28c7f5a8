// What JSON Schema cannot say is left out, so an export accepts at least what Proviso does.
import { demand, demandKnown, put, type Fields } from '../../../core/src/index.ts';
import { keyWords } from '../../../i18n/src/index.ts';
import type { Spec } from '../api/infer.ts';
import { toDescription } from '../api/spec.ts';
import {
  allBranches,
  familyOf,
  reachable,
  type Description,
  type KeyDescription,
  type Leaf,
  type ObjectShape,
  type PredicateCheck,
  type Shape,
} from '../model/description.ts';
import { additionsTo, idOf, namedTypeOf } from '../model/named-types.ts';
import { inputName, inputNames, ownSettings, readsText, rootSettings, type Settings } from '../model/settings.ts';
import { NOT_BLANK } from '../predicates/built-in.ts';
import { keywordsOf } from '../predicates/checks.ts';
import { conditionsOf } from './conditions.ts';
import { Definition, definitionsIn, uniqueNameOf, withReferences } from './definitions.ts';
import { DIALECTS, lower, type Dialect } from './dialects.ts';
import { toJsonValue } from './json-value.ts';

/** The settings of `toJsonSchema`. */
export interface JsonSchemaOptions {
  /** `'draft-2020-12'` unless set. */
  readonly target?: Dialect | undefined;
  /** Whether to describe what is accepted, which is the default, or what a successful result holds. */
  readonly io?: 'input' | 'output' | undefined;
  /** The language of titles and descriptions that come from catalogs. */
  readonly locale?: string | undefined;
}

/** Whether the JSON form of a type's values is the values themselves, so that keywords about one hold for the other. */
function isVerbatim({ shape, before, after, fallback, emptyAsMissing, textEdits }: Description): boolean {
  if (
    shape.kind !== 'leaf' ||
    textEdits.length > 0 ||
    (before ?? after ?? fallback ?? shape.leaf.aliases) ||
    emptyAsMissing
  )
    return false;
  return (
    ['string', 'number', 'boolean'].includes(shape.leaf.family) && [undefined, 'strict', 'json'].includes(shape.mode)
  );
}

/** Whether `''` counts as missing, for the type or for one of its branches. */
function dropsEmpty(description: Description): boolean {
  return reachable([description], ['unknown']).some(({ emptyAsMissing }) => emptyAsMissing);
}

function orNull(schema: Fields): Fields {
  const { type, enum: values } = schema;
  const isSimple =
    typeof type === 'string' && !['const', 'not', 'allOf', 'anyOf', 'oneOf'].some((name) => name in schema);
  if (!isSimple) return { anyOf: [schema, { type: 'null' }] };
  return type === 'null'
    ? schema
    : { ...schema, type: [type, 'null'], ...(!!values && { enum: [...new Set([...(values as []), null])] }) };
}

/** The settings of `draftJsonSchema`. */
export interface DraftOptions extends JsonSchemaOptions {
  /** Makes a definition of each type that has `meta({ id })`, and not only of lazy ones, and marks passwords. */
  readonly inOpenApi?: boolean;
}

/**
 * Writes draft 2020-12 in which each `$ref` still holds a `Definition`. It shares objects with the types.
 * `withReferences` makes the copy that a user may have.
 */
export function draftJsonSchema(root: Description, { target, io = 'input', locale, inOpenApi }: DraftOptions): Fields {
  const isInput = io === 'input';
  /** Rises with everything that is left out. A part that did not raise it accepts exactly what Proviso does. */
  let omissions = 0;
  const loosen = (): number => omissions++;

  function leaf({ keywords, values, aliases, name, family, secret }: Leaf): Fields {
    if (!values) {
      if (!keywords || aliases || !['string', 'number', 'boolean', 'unknown'].includes(family)) loosen();
      if (secret && inOpenApi) return { format: 'password', ...keywords };
      return name === 'date' && !isInput ? { ...keywords, format: 'date-time' } : { ...keywords };
    }
    const all = [...new Set([...values, ...((isInput && aliases) || [])])].map((value) =>
      typeof value === 'bigint' ? Number(value) : value,
    );
    const [type, ...others] = new Set(all.map((value) => (value === null ? 'null' : typeof value)));
    return { ...(others.length === 0 && { type }), ...(all.length === 1 ? { const: all[0] } : { enum: all }) };
  }

  /** The keywords for some keys of an object. */
  function keys(
    some: Iterable<readonly [string, KeyDescription]>,
    shape: ObjectShape,
    settings: Settings,
    path: readonly string[],
  ): Fields {
    const properties: Fields = {};
    const required: string[] = [];
    const allOf: Fields[] = [];
    for (const [name, key] of some) {
      const { type, dependent } = key;
      const [source = name, ...aliases] = isInput ? inputNames(name, key, settings) : [];
      // Two keys may read one input name.
      if (Object.hasOwn(properties, source)) loosen();
      for (const alias of aliases) if (!Object.hasOwn(properties, alias)) put(properties, alias, {});
      if (dependent) {
        loosen();
        put(properties, source, annotations(type, settings, [...path, name]));
        allOf.push(
          ...conditionsOf(dependent, shape, settings, isInput, (branch) =>
            keys([[name, branch]], shape, settings, path),
          ),
        );
        continue;
      }
      const schema = convert(type, settings, [...path, name], !key.required);
      put(properties, source, schema);
      const present = (names: string[]): Fields[] => names.map((each) => ({ required: [each] }));
      // Another name counts only if none before it is there.
      aliases.forEach((alias, index) => {
        allOf.push({ anyOf: [...present([source, ...aliases.slice(0, index)]), { properties: { [alias]: schema } }] });
      });
      // A form need not send a list that has no members.
      const mayBeUnsent =
        settings.mode === 'form' && type.shape.kind === 'array' && !type.filled && type.checks.length === 0;
      const needed = isInput
        ? key.required && !type.default && !mayBeUnsent
        : (key.required || type.default) && !type.after;
      if (needed && aliases.length > 0) allOf.push({ anyOf: present([source, ...aliases]) });
      else if (needed && !required.includes(source)) required.push(source);
    }
    return { properties, ...(required.length > 0 && { required }), ...(allOf.length > 0 && { allOf }) };
  }

  function object(shape: ObjectShape, settings: Settings, path: readonly string[]): Fields {
    if (shape.contract) loosen();
    const { unknownKeys, ignoreKeys } = settings;
    // The names that `ignoreKeys` lets through cannot be told in every dialect.
    if (ignoreKeys) loosen();
    const closed = isInput ? unknownKeys === 'reject' && !ignoreKeys : unknownKeys !== 'keep';
    return {
      type: 'object',
      ...keys(shape.keys, shape, settings, path),
      ...(closed && { additionalProperties: false }),
    };
  }

  /** A reference to a type, which is written once for each of the settings that it stands under. */
  function refer(description: Description, settings: Settings, path: readonly string[]): Fields {
    if (!settings.made.has(description)) {
      const definition = new Definition(idOf(description));
      settings.made.set(description, definition);
      definition.schema = writeOut(description, settings, path);
    }
    return { $ref: settings.made.get(description) };
  }

  function structure(shape: Shape, settings: Settings, path: readonly string[]): Fields {
    const inner = (child: Description): Fields => convert(child, settings, path);
    switch (shape.kind) {
      case 'leaf':
        return leaf(shape.leaf);
      case 'object':
        return object(shape, settings, path);
      case 'array':
        return { type: 'array', items: inner(shape.member) };
      case 'tuple': {
        const size = shape.members.length;
        if (target === 'openapi-3.0') loosen();
        return {
          type: 'array',
          ...(size > 0 && { prefixItems: shape.members.map(inner) }),
          minItems: size,
          maxItems: size,
        };
      }
      case 'record': {
        const named = target !== 'openapi-3.0' && isVerbatim(shape.key) && familyOf(shape.key.shape) === 'string';
        if (!named) loosen();
        const additionalProperties = convert(shape.value, settings, path, true);
        return { type: 'object', ...(named && { propertyNames: inner(shape.key) }), additionalProperties };
      }
      case 'variant':
        return { anyOf: allBranches(shape.branches(inputName(shape.tag, settings))).map(inner) };
      case 'lazy':
        // Whether a definition is exact is not known until it is finished.
        loosen();
        return inOpenApi && namedTypeOf(shape.resolve())
          ? inner(shape.resolve())
          : refer(shape.resolve(), settings, path);
      default: {
        const before = omissions;
        const branches = shape.branches.map(inner);
        // Loosened branches may overlap where the real ones do not, and so may outputs.
        const exclusive = shape.kind === 'exactlyOne' && isInput && omissions === before;
        if (shape.kind === 'exactlyOne' && !exclusive) loosen();
        return { [exclusive ? 'oneOf' : 'anyOf']: branches };
      }
    }
  }

  /** The checks that can be judged by the JSON form. The others see values that were converted first. */
  function usableChecks({ shape, checks, filled, textEdits }: Description): Pick<PredicateCheck, 'keywords'>[] {
    const family = familyOf(shape);
    if (isInput && textEdits.length > 0) {
      // Trimming only ever shortens a text, so its input has at least the minimum size.
      const minimums = textEdits.every((edit) => edit === 'trim')
        ? checks.filter(({ name }) => name === 'minSize')
        : [];
      loosen();
      return filled && family === 'string' ? [{ keywords: () => NOT_BLANK.string }, ...minimums] : minimums;
    }
    const converted = isInput && shape.kind === 'leaf' && shape.leaf.aliases;
    const members = shape.kind === 'array' ? [shape.member] : shape.kind === 'tuple' ? shape.members : [];
    const mayShrink = isInput && shape.kind === 'record' && (shape.value.before || shape.value.emptyAsMissing);
    const usable = converted || mayShrink ? [] : checks.filter((check) => check.counts || members.every(isVerbatim));
    if (usable.length < checks.length || (filled && (family === 'object' || converted || mayShrink))) loosen();
    return filled && !converted && NOT_BLANK[family] ? [{ keywords: () => NOT_BLANK[family] }, ...usable] : usable;
  }

  function annotations(
    { meta = {}, default: given, shape, texts }: Description,
    settings: Settings,
    path?: readonly string[],
  ): Fields {
    const words = (path ?? texts) && keyWords(settings, locale, path ?? [], texts);
    const examples = [...(meta.example === undefined ? [] : [meta.example]), ...(meta.examples ?? [])];
    const all = {
      ...Object.fromEntries(
        Object.entries(meta).filter(([name]) => /^(?:x-|(?:deprecated|readOnly|writeOnly)$)/.test(name)),
      ),
      title: words?.label ?? meta.title,
      description: words?.description ?? meta.description,
      examples: examples.length > 0 ? examples.map((example) => toJsonValue(example, shape)) : undefined,
      default: isInput && given ? toJsonValue(given.value, shape) : undefined,
    };
    return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
  }

  /** `omissible` is given for keys and the values of records. Keys alone have labels. */
  function convert(description: Description, outer: Settings, path: readonly string[], omissible?: boolean): Fields {
    const named = inOpenApi ? namedTypeOf(description) : undefined;
    if (!named) return writeOut(description, outer, path, omissible);
    loosen();
    // A named type is the same wherever it stands, so the labels of its keys are looked up from its own root.
    return writeOut(additionsTo(named, description), outer, path, omissible, refer(named, outer, []));
  }

  /** Writes a type in place. If `reference` is given, it stands for the type's shape. */
  function writeOut(
    description: Description,
    outer: Settings,
    path: readonly string[],
    omissible?: boolean,
    reference?: Fields,
  ): Fields {
    const { shape, before, after, fallback, filters, nullable, emptyAsMissing } = description;
    const settings = shape.kind === 'leaf' ? outer : ownSettings(shape, outer);
    const notes = annotations(description, outer, omissible === undefined ? undefined : path);
    const opaque = isInput ? (before ?? fallback) : after;
    if (opaque || filters.length > 0 || emptyAsMissing || readsText(settings)) loosen();
    if (opaque) return notes;
    // Many texts stand for each member of an enum that is trimmed, or whose letter case is changed.
    const takesAnyText = isInput && description.textEdits.length > 0 && familyOf(shape) === 'string';
    const bare = reference ?? (takesAnyText ? { type: 'string' } : structure(shape, settings, path));
    let schema = keywordsOf(usableChecks(description), loosen, bare);
    if (nullable) schema = orNull(schema);
    if (isInput && (omissible || description.default) && dropsEmpty(description))
      schema = { anyOf: [schema, { const: '' }] };
    return { ...schema, ...notes };
  }

  return convert(root, rootSettings(), []);
}

/** Exports a description. */
export function jsonSchemaOf(
  root: Description,
  { target = 'draft-2020-12', io = 'input', locale }: JsonSchemaOptions,
): Fields {
  demand(
    Object.hasOwn(DIALECTS, target),
    `Unknown target "${target}". Use one of: ${Object.keys(DIALECTS).join(', ')}.`,
  );
  demand(io === 'input' || io === 'output', "io must be 'input' or 'output'.");
  const draft = draftJsonSchema(root, { target, io, locale });
  const section = target === 'draft-2020-12' ? '$defs' : 'definitions';
  const names = new Map(definitionsIn(draft).map((definition) => [definition, uniqueNameOf(definition, target)]));
  if (names.size > 0) draft[section] = Object.fromEntries(Array.from(names, ([{ schema }, name]) => [name, schema]));
  const schema = withReferences(draft, (definition) => `#/${section}/${names.get(definition)}`);
  const $schema = DIALECTS[target];
  return { ...($schema && { $schema }), ...(target === 'draft-2020-12' ? schema : lower(schema, target)) };
}

/** Exports a type, a schema or a contract as JSON Schema. Rules and custom predicates are left out. */
export function toJsonSchema(type: Spec, options: JsonSchemaOptions = {}): Record<string, unknown> {
  demandKnown(options, ['target', 'io', 'locale'], 'option of toJsonSchema:');
  return jsonSchemaOf(toDescription(type), options);
}
