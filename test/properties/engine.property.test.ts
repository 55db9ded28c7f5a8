import fc from 'fast-check';
import { Schema, setCompileMode } from 'proviso';
import { afterEach, expect, test } from 'vitest';
import { fuzz } from '../support/fuzz.ts';
import { errorsOf } from '../support/read.ts';
import { contractOf, keysOf } from './build.ts';
import { cases, hasDependents, inputs, tagsOf } from './generators.ts';

afterEach(() => setCompileMode('auto'));

const mode = fc.constantFrom('form', 'params', 'json', 'strict');
const engine = fc.constantFrom('never', 'always');
const quiet = { log: (_, value) => value };
const shown = (result) => [fc.stringify(result.values), result.messages().toJSON(), result.warnings().toJSON()];

test.each([
  ['in any mode', { odd: true }, mode],
  ['on what people type into a form', { typed: true }, fc.constant('form')],
  ['on what people type, in any mode', { typed: true }, mode],
])('%s, the two engines agree on values, their order, messages, and every call of a function', (_, kinds, modes) => {
  const reader = fc.constantFrom(undefined, { locale: 'de' }, { locale: 'en-GB', timeZone: 'Asia/Kolkata' });
  const maxErrors = fc.constantFrom(1, 3, undefined);
  fc.assert(
    fc.property(cases(kinds), modes, maxErrors, reader, ({ recipe, values }, schemaMode, limit, options) => {
      const [closures, compiled] = ['never', 'always'].map((compileMode) => {
        setCompileMode(compileMode);
        const calls = [];
        const log = (name, value) => (calls.push([name, fc.stringify(value)]), value);
        const contract = new (contractOf(recipe, { log, contracts: true, maxErrors: limit }, schemaMode))();
        const results = values.map((input) => contract.call(input, options));
        return { calls, results: results.map(shown) };
      });
      expect(compiled).toEqual(closures);
    }),
    fuzz,
  );
});

test('call, callAsync at any concurrency, and Standard Schema agree, also where rules wait', async () => {
  const concurrencies = fc.constantFrom(1, 2, Infinity);
  await fc.assert(
    fc.asyncProperty(cases(), concurrencies, fc.boolean(), async ({ recipe, values }, concurrency, waits) => {
      const make = (setting) => new (contractOf(recipe, { ...quiet, contracts: true, ...setting }))();
      const [plain, other] = [make({}), make({ waits })];
      for (const input of values) {
        const expected = plain.call(input);
        const awaited = await other.callAsync(input, { concurrency });
        expect(shown(awaited)).toEqual(shown(expected));
        const { issues = [] } = await other['~standard'].validate(input);
        expect(issues).toEqual(Array.from(expected.errors(), ({ text, path }) => ({ message: text, path })));
      }
    }),
    fuzz,
  );
});

test('call never throws, and never changes its input', () => {
  const anything = fc.anything({
    key: fc.constantFrom('a', 'b', 'e', '0', '__proto__', 'toString', 'constructor', 'type'),
    maxDepth: 3,
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
  });
  const wild = (recipe) =>
    fc.oneof(inputs(recipe), anything, fc.record(Object.fromEntries(recipe.keys.map(({ name }) => [name, anything]))));
  fc.assert(
    fc.property(
      cases({ odd: true, typed: true }, wild),
      mode,
      engine,
      ({ recipe, values }, schemaMode, compileMode) => {
        setCompileMode(compileMode);
        const contract = new (contractOf(recipe, { ...quiet, contracts: true }, schemaMode))();
        const before = fc.stringify(values);
        for (const input of values) {
          const result = contract.call(input);
          expect(Object.keys(result.messages({ full: true, paths: 'input' }).toTree()).length === 0).toBe(
            result.success,
          );
        }
        expect(fc.stringify(values)).toBe(before);
      },
    ),
    fuzz,
  );
});

/** Whether a value holds only keys that the recipe declares, judged without the library. */
function isWhitelisted(recipe, value, around?, inherited?, tag?) {
  const { kind, member, members } = recipe;
  const holds = (each, part, branchTag?) => isWhitelisted(each, part, around, inherited, branchTag);
  if (typeof value !== 'object' || value === null) return true;
  if (kind === 'lazy' || kind === 'self') return holds(member ?? around, value);
  if (kind === 'variant')
    return holds(members[tagsOf(recipe).indexOf(value.type)] ?? recipe.otherwise ?? { kind: 'any' }, value, 'type');
  if (kind === 'tuple') return members.every((each, index) => holds(each, value[index]));
  if (members) return members.some((each) => holds(each, value));
  if (member) return Object.values(value).every((each) => holds(member, each));
  if (kind !== 'object') return true;
  const policy = recipe.unknownKeys ?? inherited;
  return Object.entries(value).every(([name, each]) => {
    const key = recipe.keys.find((declared) => declared.name === name);
    if (key?.dependent && value.by !== 'x') return key.dependent.isOtherwise || value.by === 'y';
    if (key) return isWhitelisted(key.type, each, recipe, policy);
    return policy === 'keep' || name === tag || (name === 'by' && hasDependents(recipe));
  });
}

test('a successful output holds no undeclared key, and satisfies its type', () => {
  let successes = 0;
  // Coercion may make a value fit a second branch, and a hook may decide which branch it fits.
  const checkable = cases({ odd: true }).filter(({ recipe }) => !JSON.stringify(recipe).includes('exactlyOne'));
  fc.assert(
    fc.property(checkable, mode, engine, ({ recipe, values }, schemaMode, compileMode) => {
      setCompileMode(compileMode);
      const schema = Schema[schemaMode](keysOf(recipe, quiet), { unknownKeys: recipe.unknownKeys, timeZone: 'UTC' });
      for (const result of values.map((input) => schema.call(input)).filter(({ success }) => success)) {
        successes++;
        expect([isWhitelisted(recipe, result.values), schema.is(result.values)]).toEqual([true, true]);
      }
    }),
    fuzz,
  );
  expect(successes).toBeGreaterThan(fuzz.numRuns);
});

test('the generated cases reach Structs, recursion, dependent keys, warnings, and the rules of contracts inside variants', () => {
  const reached = { struct: 0, recursion: 0, variantRule: 0, dependent: 0, warning: 0 };
  const parts = (value) => (typeof value === 'object' && value ? [value, ...Object.values(value).flatMap(parts)] : []);
  for (const { recipe, values } of fc.sample(cases(), { numRuns: 200, seed: 1 })) {
    const onRule = (given) => (reached.variantRule += Number('type' in given));
    const contract = new (contractOf(recipe, { ...quiet, contracts: true, onRule }))();
    const shallow = Schema.params(keysOf(recipe, quiet), { maxDepth: 1 });
    const recurs = JSON.stringify(recipe).includes('"self"');
    for (const input of values) {
      reached.struct += Number(parts(contract.call(input).values).some((part) => typeof part.equals === 'function'));
      reached.dependent += Number(parts(contract.call(input).values).some((part) => part.by === 'x'));
      reached.warning += [...contract.call(input).warnings()].length;
      reached.recursion += Number(recurs && errorsOf(shallow.call(input)).join().includes('tooDeep'));
    }
  }
  for (const count of Object.values(reached)) expect(count, JSON.stringify(reached)).toBeGreaterThan(20);
});
