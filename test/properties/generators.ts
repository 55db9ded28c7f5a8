// Generates recipes for types, builds them, and generates inputs that nearly fit.
import fc from 'fast-check';
import { Contract, DefinitionError, optional, predicate, required, t } from 'proviso';

const NAMES = ['a', 'b', 'cD', 'e', 'f', '0'];
const ODD_NAMES = ['__proto__', 'constructor', 'toString', '"\u2028'];
const small = fc.integer({ min: -2, max: 4 });
const count = fc.nat(3);
const word = fc.constantFrom('', 'a', 'ab', 'abc', 'b', '😀', '😀😀', '1');
const one = (table) =>
  fc.oneof(
    ...Object.entries(table).map(([name, argument]) => fc.record({ [name]: argument }, { noNullPrototype: true })),
  );
const yes = fc.constant(true);

const sizes = { minSize: count, maxSize: count, size: fc.oneof(count, fc.constant([1, 2])), empty: yes };
const numeric = {
  gt: small,
  gteq: small,
  lt: small,
  lteq: small,
  eql: small,
  excludedFrom: fc.array(small),
  odd: yes,
  even: yes,
  multipleOf: fc.constantFrom(2, 3),
};
const textual = {
  ...sizes,
  format: fc.constantFrom(/^a/, /b$/u),
  includes: word,
  excludes: word,
  notEql: word,
  includedIn: fc.array(word),
};

function predicates(table) {
  const simple = one(table);
  const two = fc.tuple(simple, simple);
  return fc.array(fc.oneof(simple, simple, one({ not: simple, anyOf: two, oneOf: two, when: two })), { maxLength: 2 });
}

const VALUES = {
  string: word,
  integer: small,
  number: fc.oneof(small, fc.constant(1.5)),
  boolean: fc.boolean(),
  null: fc.constant(null),
  any: fc.jsonValue({ maxDepth: 1 }),
  date: fc.constantFrom('2024-02-29', '2023-02-29'),
  dateTime: fc.constant('2024-02-29T10:00:00Z'),
  time: fc.constantFrom('09:30', '09:30:15'),
  bigint: fc.constantFrom('12', 3),
  decimal: fc.constantFrom('1.50', 2),
};
const junk = fc.constantFrom(
  null,
  '',
  ' ',
  'a',
  '1',
  '0',
  'on',
  0,
  1,
  2.5,
  true,
  [],
  {},
  [[]],
  ['1'],
  { a: 1 },
  { 0: 'a' },
);

/** `exact` keeps to what JSON Schema can say in full. `odd` adds names that objects inherit. */
export function recipes({ exact = false, odd = false } = {}) {
  const name = fc.constantFrom(...NAMES, ...(odd ? ODD_NAMES : []));
  const rarely = (value) => fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value });
  const inexact = ['emptyAsMissing', 'before', 'after', 'fallback', 'computed', 'custom', 'filter'];
  const changes = fc.array(rarely(fc.constantFrom('maybe', 'default', ...(exact ? [] : inexact))), { maxLength: 2 });
  const node = (kind, parts = {}) => fc.record({ kind: fc.constant(kind), changes, ...parts });
  const scalar = fc.oneof(
    node('string', {
      predicates: predicates(
        exact ? textual : { ...textual, email: yes, maxBytesize: count, format: fc.constant(/^A/i) },
      ),
    }),
    node('integer', { predicates: predicates(numeric) }),
    node('number', { predicates: predicates(exact ? numeric : { ...numeric, multipleOf: fc.constant(0.1) }) }),
    node('boolean'),
  );
  const { object } = fc.letrec((tie) => ({
    type: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      { weight: 5, arbitrary: scalar },
      fc.constantFrom('null', 'any', ...(exact ? [] : Object.keys(VALUES))).chain((kind) => node(kind)),
      node('enum', { values: fc.constantFrom(['a', 'b'], [1, 2], ['a', 1, null], ...(exact ? [] : [{ a: 1, b: 2 }])) }),
      node('array', { member: scalar, predicates: predicates({ ...sizes, unique: yes, includes: small }) }),
      node('array', { member: tie('type'), predicates: predicates(exact ? sizes : { ...sizes, unique: yes }) }),
      node('tuple', { members: fc.array(tie('type'), { maxLength: 2 }) }),
      node('record', { member: tie('type'), predicates: predicates(sizes) }),
      node('either', { members: fc.tuple(tie('type'), tie('type')) }),
      node('exactlyOne', { members: exact ? fc.tuple(scalar, scalar) : fc.tuple(tie('type'), tie('type')) }),
      node('variant', { members: fc.tuple(tie('object'), tie('object')) }),
      node('lazy', { member: tie('type') }),
      tie('object'),
    ),
    object: fc.record({
      kind: fc.constant('object'),
      unknownKeys: rarely(fc.constantFrom('reject', 'keep', 'strip')),
      contract: rarely(yes),
      keys: fc.uniqueArray(
        fc.record({
          name,
          needed: fc.boolean(),
          macro: fc.constantFrom('value', 'value', 'maybe', ...(exact ? [] : ['filled'])),
          alias: rarely(yes),
          type: tie('type'),
        }),
        { selector: (key) => key.name, maxLength: 5 },
      ),
    }),
  }));
  return object;
}

const SUBSTITUTES = { string: 'ab', integer: 2, number: 2, boolean: true, array: [], record: {} };

/** A change that a recipe's type cannot take, such as a default that breaks it, is left out. */
function attempt(change, otherwise) {
  try {
    return change();
  } catch (error) {
    if (error instanceof DefinitionError) return otherwise;
    throw error;
  }
}

export function keysOf({ keys }, setting) {
  const declare = ({ name, needed, macro, alias, type }) => {
    const built = build(type, setting);
    const macros = needed ? required : optional;
    const key = macros[macro === 'filled' && 'default' in built.info() ? 'value' : macro](built);
    return [name, alias ? key.from(`${name}2`) : key];
  };
  return Object.fromEntries(keys.map(declare));
}

/** A contract with one rule on each key. */
export function contractOf(recipe, setting, mode = 'params') {
  class Generated extends Contract[mode](keysOf(recipe, setting), {
    unknownKeys: recipe.unknownKeys,
    maxErrors: setting.maxErrors,
  }) {}
  for (const { name } of recipe.keys)
    Generated.rule(name, ({ value, key }) => setting.log('rule', value) === 1 && key.failure('is one'));
  return Generated;
}

function shapeOf(recipe, setting) {
  const { kind, member, members } = recipe;
  const inner = (each) =>
    build(each, kind === 'either' || kind === 'exactlyOne' ? { ...setting, contracts: false } : setting);
  if (kind === 'object' && recipe.contract && setting.contracts) return t.object(contractOf(recipe, setting));
  if (kind === 'object') return t.object(keysOf(recipe, setting), { unknownKeys: recipe.unknownKeys });
  if (kind === 'variant') return t.variant('type', { x: inner(members[0]), y: inner(members[1]) });
  if (kind === 'enum') return t.enum(recipe.values);
  if (members) return t[kind](...members.map(inner));
  if (!member) return t[kind];
  const built = inner(member);
  return kind === 'lazy' ? t.lazy(() => built) : kind === 'record' ? t.record(t.string, built) : t.array(built);
}

/** `setting.log` hears of every call of a function of the user's, and returns the value. */
export function build(recipe, setting) {
  const { log } = setting;
  const substitute = SUBSTITUTES[recipe.kind];
  const changes = {
    maybe: (type) => type.maybe(),
    emptyAsMissing: (type) => type.emptyAsMissing(),
    default: (type) => type.default(substitute),
    fallback: (type) => (substitute ? type.fallback(() => substitute) : type),
    computed: (type) => type.default(() => log('default', substitute)),
    before: (type) => type.before((raw) => log('before', raw) ?? undefined),
    after: (type) => type.after((value) => log('after', value)),
    custom: (type) => type.constrained(predicate('notOne', (value) => log('predicate', value) !== 1)),
    filter: (type) => type.filter({ notEql: '1' }),
  };
  const constrained = shapeOf(recipe, setting).constrained(...(recipe.predicates ?? []));
  return (recipe.changes ?? [])
    .filter(Boolean)
    .reduce((type, change) => attempt(() => changes[change](type), type), constrained);
}

function fitting(recipe) {
  const { kind, member, members } = recipe;
  if (kind === 'enum') return fc.constantFrom(...Object.entries(recipe.values).flat());
  if (kind === 'array') return fc.array(inputs(member), { maxLength: 3 });
  if (kind === 'tuple') return fc.tuple(...members.map(inputs));
  if (kind === 'record')
    return fc.dictionary(fc.constantFrom(...NAMES), inputs(member), { maxKeys: 3, noNullPrototype: true });
  if (kind === 'lazy') return inputs(member);
  if (kind === 'variant')
    return fc.oneof(...members.map((branch, at) => fitting(branch).map((input) => ({ ...input, type: 'xy'[at] }))));
  if (members) return fc.oneof(...members.map(inputs));
  if (kind !== 'object') return VALUES[kind];
  const entry = (name, value, freq) => fc.option(fc.tuple(fc.constant(name), value), { freq });
  const declared = recipe.keys.flatMap(({ name, alias, type }) => [
    entry(name, inputs(type), 8),
    ...(alias ? [entry(`${name}2`, inputs(type), 2)] : []),
  ]);
  return fc.tuple(...declared, entry('extra', junk, 2)).map((entries) => Object.fromEntries(entries.filter(Boolean)));
}

/** JSON values, most of which fit the recipe. */
export function inputs(recipe) {
  return fc.oneof({ weight: 8, arbitrary: fitting(recipe) }, { weight: 1, arbitrary: junk });
}

/** A recipe with some inputs for it. */
export const cases = (options?, more = inputs) =>
  recipes(options).chain((recipe) =>
    fc.record({ recipe: fc.constant(recipe), values: fc.array(more(recipe), { minLength: 8, maxLength: 8 }) }),
  );
