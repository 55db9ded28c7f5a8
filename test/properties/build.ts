// Builds the types that recipes describe.
import { Contract, DefinitionError, Struct, dependsOn, optional, predicate, required, t } from 'proviso';
import { hasDependents } from './generators.ts';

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

/** The lazy type of an object recipe. It is made once, with contracts and without, so that it truly contains itself. */
function selfOf(setting) {
  const { around, selves } = setting;
  const made = selves.get(around) ?? selves.set(around, new Map()).get(around);
  const contracts = Boolean(setting.contracts);
  if (!made.has(contracts)) {
    const lazy = t.lazy(() => whole);
    made.set(contracts, lazy);
    const whole = shapeOf(around, setting);
  }
  return made.get(contracts);
}

/** The keys of an object recipe. `outer` is as for `build`, and its `contracts` allows nested contracts. */
export function keysOf(recipe, outer) {
  const setting = { selves: new Map(), ...outer, around: recipe };
  const declare = ({ name, needed, macro, alias, type, dependent }) => {
    const built = build(type, setting);
    const macros = needed ? required : optional;
    // A default may break `filled`, which shows once the key stands in an object.
    const fits = attempt(() => t.object({ [name]: macros[macro](built) }), false);
    const own = macros[fits ? macro : 'value'](built);
    const other = dependent && macros.value(build(dependent.other, setting));
    const branches = dependent?.isOtherwise ? [{ x: own }, { otherwise: other }] : [{ x: own, y: other }];
    const key = dependent ? dependsOn('by', ...branches) : own;
    return [name, alias ? key.from(`${name}2`) : key];
  };
  const sibling = hasDependents(recipe) && { by: optional.value(t.enum('x', 'y', 'z')) };
  return { ...Object.fromEntries(recipe.keys.map(declare)), ...sibling, ...outer.tagOf?.get(recipe) };
}

/** A contract with one rule on each key. Under `setting.waits`, every other rule is async. */
export function contractOf(recipe, setting, mode = 'params') {
  const keys = keysOf(recipe, setting);
  class Generated extends Contract[mode](keys, {
    unknownKeys: recipe.unknownKeys,
    maxErrors: setting.maxErrors,
    timeZone: 'Europe/Berlin',
  }) {}
  const check = ({ value, values, key }) => {
    setting.onRule?.(values);
    if (setting.log('rule', value) === 1) key.failure('is one');
    else if (value === 2) key.warning('is two');
  };
  const later = (context) => Promise.resolve(context).then(check);
  for (const [at, { name }] of recipe.keys.entries())
    Generated.rule(name, setting.waits && at % 2 === 0 ? later : check);
  for (const { name } of recipe.keys.filter(({ type, dependent }) => type.kind === 'array' && !dependent))
    Generated.rule(name).all(({ members }) => members.at(-1).key.warning(`is the last of ${members.length}`));
  if (recipe.derived === 'include') return Contract.include(Generated);
  return recipe.derived === 'pick' ? Generated.pick(...Object.keys(keys)) : Generated;
}

function variantOf({ members, tags, otherwise, contract }, outer) {
  const tagOf = new Map(outer.tagOf);
  tags?.forEach((tag, at) => tagOf.set(members[at], { type: required.value(t.literal(tag)) }));
  const setting = { ...outer, tagOf };
  const [x, y] = members.map((each) => build(each, setting));
  const parts = ['type', tags ? [x, y] : { x, y }, otherwise && { otherwise: build(otherwise, setting) }];
  return contract && setting.contracts ? t.object(Contract.params({}).variant(...parts)) : t.variant(...parts);
}

const objectOf = (recipe, setting) => t.object(keysOf(recipe, setting), { unknownKeys: recipe.unknownKeys });

function shapeOf(recipe, setting) {
  const { kind, member, members } = recipe;
  const inner = (each) =>
    build(each, kind === 'either' || kind === 'exactlyOne' ? { ...setting, contracts: false } : setting);
  if (kind === 'object' && recipe.contract && setting.contracts) return t.object(contractOf(recipe, setting));
  if (kind === 'object' && recipe.struct) return t.object(Struct(objectOf(recipe, { ...setting, contracts: false })));
  if (kind === 'self') return selfOf(setting);
  if (kind === 'object') return objectOf(recipe, setting);
  if (kind === 'variant') return variantOf(recipe, setting);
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
    default: (type) => (substitute ? type.default(substitute) : type),
    fallback: (type) => (substitute ? type.fallback(() => substitute) : type),
    computed: (type) => type.default(() => log('default', substitute)),
    before: (type) => type.before((raw) => log('before', raw) ?? undefined),
    after: (type) => type.after((value) => log('after', value)),
    custom: (type) => type.constrained(predicate('notOne', (value) => log('predicate', value) !== 1)),
    trim: (type) => type.trim(),
    lowerCase: (type) => type.lowerCase(),
    convert: (type) => type.convert((value, fail) => (log('convert', value) === 2 ? fail('is two') : value)),
    filled: (type) => type.constrained({ filled: true }),
    filter: (type) => type.filter({ notEql: '1' }),
  };
  const constrained = shapeOf(recipe, setting).constrained(...(recipe.predicates ?? []));
  return (recipe.changes ?? [])
    .filter(Boolean)
    .reduce((type, change) => attempt(() => changes[change](type), type), constrained);
}
