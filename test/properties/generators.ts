// Generates recipes for types, and inputs that nearly fit them. `build.ts` makes the types.
import fc from 'fast-check';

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
  dateTime: fc.constantFrom('2024-02-29T10:00:00Z', '2024-02-29T10:00:00.123456+05:30'),
  time: fc.constantFrom('09:30', '09:30:15'),
  bigint: fc.constantFrom('12', 3, '-9007199254740993'),
  decimal: fc.constantFrom('1.50', 2, '-1e-30', '12345678901234567890123.5'),
};
/** Further values for the kinds above, as people type them, and the kinds that came with forms. */
const TYPED = {
  string: fc.constantFrom(' a ', 'A', 'a\r\nb', 'e\u0301', 'a\0', 'https://a.example/ö'),
  integer: fc.constantFrom(' 2', '1.500', '1,500', '2,0'),
  number: fc.constantFrom('1,5', '1.500', '-1.234,5'),
  decimal: fc.constantFrom('1,50', '1.500'),
  date: fc.constantFrom('3.4.2024', '03/04/2024', new Date('2024-06-30T22:00Z')),
  dateTime: fc.constantFrom('2024-03-31T02:30', '1.7.2024 9:30'),
  time: fc.constantFrom('9am', '9.30'),
  checkbox: fc.constantFrom(true, false, 'on', '0'),
  password: fc.constantFrom('a', ' a ', ' '),
  file: fc.constant(new File(['a'], 'a.txt', { lastModified: 0 })),
};
const blank = fc.constantFrom(
  '',
  ' ',
  '\u200b',
  null,
  false,
  NaN,
  new Date(NaN),
  new File([], '', { lastModified: 0 }),
);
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

/** `exact` keeps to what JSON Schema can say in full. `odd` adds names that objects inherit. `typed` adds what forms use, and inputs that are no JSON. */
export function recipes({ exact = false, odd = false, typed = false } = {}) {
  const name = fc.constantFrom(...NAMES, ...(odd ? ODD_NAMES : []));
  const rarely = (value) => fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value });
  const inexact = [
    'emptyAsMissing',
    'before',
    'after',
    'fallback',
    'computed',
    'custom',
    'filter',
    ...(typed ? ['trim', 'lowerCase', 'convert', 'filled'] : []),
  ];
  const changes = fc.array(rarely(fc.constantFrom('maybe', 'default', ...(exact ? [] : inexact))), { maxLength: 2 });
  const node = (kind, parts = {}) =>
    fc.record({ kind: fc.constant(kind), changes, ...(typed && { typed: yes }), ...parts });
  const scalar = fc.oneof(
    node('string', {
      predicates: predicates(
        exact
          ? textual
          : { ...textual, email: yes, maxBytesize: count, format: fc.constant(/^A/i), ...(typed && { url: yes }) },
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
      ...(typed ? ['checkbox', 'password', 'file', 'decimal', 'date', 'dateTime'].map((kind) => node(kind)) : []),
      node('enum', { values: fc.constantFrom(['a', 'b'], [1, 2], ['a', 1, null], ...(exact ? [] : [{ a: 1, b: 2 }])) }),
      node('array', { member: scalar, predicates: predicates({ ...sizes, unique: yes, includes: small }) }),
      node('array', { member: tie('type'), predicates: predicates(exact ? sizes : { ...sizes, unique: yes }) }),
      node('tuple', { members: fc.array(tie('type'), { maxLength: 2 }) }),
      node('record', { member: tie('type'), predicates: predicates(sizes) }),
      node('either', { members: fc.tuple(tie('type'), tie('type')) }),
      node('exactlyOne', { members: exact ? fc.tuple(scalar, scalar) : fc.tuple(tie('type'), tie('type')) }),
      node('variant', {
        members: fc.tuple(tie('branch'), tie('branch')),
        // With these tags the branches are a list, and declare them.
        tags: fc.constantFrom(undefined, undefined, [true, false], [1, 2]),
        otherwise: rarely(tie('branch')),
        contract: rarely(yes),
      }),
      node('lazy', { member: tie('type') }),
      // The nearest object around it, once more.
      node('self'),
      node('array', { member: node('self') }),
      { weight: 2, arbitrary: tie('object') },
    ),
    branch: fc.tuple(tie('object'), fc.boolean()).map(([branch, contract]) => ({ ...branch, contract })),
    object: fc.record({
      kind: fc.constant('object'),
      ...(typed && { typed: yes }),
      unknownKeys: rarely(fc.constantFrom('reject', 'keep', 'strip')),
      contract: rarely(yes),
      derived: rarely(fc.constantFrom('include', 'pick')),
      struct: fc.constantFrom(false, false, true),
      keys: fc.uniqueArray(
        fc.record({
          name,
          needed: fc.boolean(),
          macro: fc.constantFrom('value', 'value', 'maybe', ...(exact ? [] : ['filled'])),
          alias: rarely(yes),
          type: tie('type'),
          // The key then depends on the sibling `by`: `type` is for the value 'x', and a scalar for 'y' or otherwise.
          dependent: rarely(fc.record({ other: scalar, isOtherwise: fc.boolean() })),
        }),
        { selector: (key) => key.name, maxLength: 5 },
      ),
    }),
  }));
  return object;
}

export const tagsOf = (variant) => variant.tags ?? ['x', 'y'];
export const hasDependents = (object) => object.keys.some(({ dependent }) => dependent);

/** `around` is the nearest object recipe, and `laps` how often the input may still recur. */
function fitting(recipe, around, laps) {
  const { kind, member, members } = recipe;
  const inner = (each) => inputs(each, kind === 'object' ? recipe : around, laps);
  if (kind === 'self')
    return laps === 0 ? fc.constant({}) : fc.constant(0).chain(() => fitting(around, around, laps - 1));
  if (kind === 'enum') return fc.constantFrom(...Object.entries(recipe.values).flat());
  if (kind === 'array') return fc.array(inner(member), { maxLength: 3 });
  if (kind === 'tuple') return fc.tuple(...members.map(inner));
  if (kind === 'record')
    return fc.dictionary(fc.constantFrom(...NAMES), inner(member), { maxKeys: 3, noNullPrototype: true });
  if (kind === 'lazy') return inner(member);
  if (kind === 'variant')
    return fc.oneof(
      ...[...members, recipe.otherwise ?? members[0]].map((branch, at) =>
        fitting(branch, around, laps).map((input) => ({ ...input, type: tagsOf(recipe)[at] ?? 'other' })),
      ),
    );
  if (members) return fc.oneof(...members.map(inner));
  if (kind !== 'object') return fc.oneof(...[VALUES[kind], recipe.typed && TYPED[kind]].filter(Boolean));
  const entry = (name, value, freq) => fc.option(fc.tuple(fc.constant(name), value), { freq });
  const declared = recipe.keys.flatMap(({ name, alias, type, dependent }) => [
    entry(name, dependent ? fc.oneof(inner(type), inner(dependent.other)) : inner(type), type.kind === 'self' ? 2 : 8),
    ...(alias ? [entry(`${name}2`, inner(type), 2)] : []),
  ]);
  if (hasDependents(recipe)) declared.push(entry('by', fc.constantFrom('x', 'y', 'z'), 8));
  return fc.tuple(...declared, entry('extra', junk, 2)).map((entries) => Object.fromEntries(entries.filter(Boolean)));
}

/** Values, most of which fit the recipe. They are JSON unless it is `typed`. */
export function inputs(recipe, around = recipe, laps = 2) {
  const blanks = recipe.typed ? [{ weight: 2, arbitrary: blank }] : [];
  return fc.oneof({ weight: 8, arbitrary: fitting(recipe, around, laps) }, { weight: 1, arbitrary: junk }, ...blanks);
}

/** A recipe with some inputs for it. */
export const cases = (options?, more = inputs) =>
  recipes(options).chain((recipe) =>
    fc.record({ recipe: fc.constant(recipe), values: fc.array(more(recipe), { minLength: 8, maxLength: 8 }) }),
  );
