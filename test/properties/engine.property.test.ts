import fc from 'fast-check';
import { Schema, setCompileMode } from 'proviso';
import { afterEach, expect, test } from 'vitest';
import { fuzz } from '../support/fuzz.ts';
import { cases, contractOf, inputs, keysOf } from './generators.ts';

afterEach(() => setCompileMode('auto'));

const mode = fc.constantFrom('params', 'json', 'strict');
const engine = fc.constantFrom('never', 'always');
const quiet = { log: (_, value) => value };

test('the two engines agree on values, their order, messages, and every call of a function', () => {
  const maxErrors = fc.constantFrom(1, 3, undefined);
  fc.assert(
    fc.property(cases({ odd: true }), mode, maxErrors, ({ recipe, values }, schemaMode, limit) => {
      const [closures, compiled] = ['never', 'always'].map((compileMode) => {
        setCompileMode(compileMode);
        const calls = [];
        const log = (name, value) => (calls.push([name, fc.stringify(value)]), value);
        const contract = new (contractOf(recipe, { log, contracts: true, maxErrors: limit }, schemaMode))();
        const results = values.map((input) => contract.call(input));
        return { calls, results: results.map((result) => [fc.stringify(result.values), result.messages().toJSON()]) };
      });
      expect(compiled).toEqual(closures);
    }),
    fuzz,
  );
});

test('call and callAsync agree', async () => {
  await fc.assert(
    fc.asyncProperty(cases(), async ({ recipe, values }) => {
      const contract = new (contractOf(recipe, { ...quiet, contracts: true }))();
      const awaited = await Promise.all(values.map((input) => contract.callAsync(input, { concurrency: 2 })));
      expect(awaited.map((result) => result.messages().toJSON())).toEqual(
        values.map((input) => contract.call(input).messages().toJSON()),
      );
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
    fc.property(cases({ odd: true }, wild), mode, engine, ({ recipe, values }, schemaMode, compileMode) => {
      setCompileMode(compileMode);
      const contract = new (contractOf(recipe, { ...quiet, contracts: true }, schemaMode))();
      const before = fc.stringify(values);
      for (const input of values) {
        const result = contract.call(input);
        expect(Object.keys(result.messages({ full: true }).toTree()).length === 0).toBe(result.success);
      }
      expect(fc.stringify(values)).toBe(before);
    }),
    fuzz,
  );
});

/** Whether a value holds only keys that the recipe declares, judged without the library. */
function isWhitelisted(recipe, value, inherited, tag?) {
  const { kind, member, members } = recipe;
  if (typeof value !== 'object' || value === null) return true;
  if (kind === 'lazy') return isWhitelisted(member, value, inherited);
  if (kind === 'variant')
    return isWhitelisted(members['xy'.indexOf(value.type)] ?? { kind: 'any' }, value, inherited, 'type');
  if (kind === 'tuple') return members.every((each, index) => isWhitelisted(each, value[index], inherited));
  if (members) return members.some((each) => isWhitelisted(each, value, inherited));
  if (member) return Object.values(value).every((each) => isWhitelisted(member, each, inherited));
  if (kind !== 'object') return true;
  const policy = recipe.unknownKeys ?? inherited;
  return Object.entries(value).every(([name, each]) => {
    const key = recipe.keys.find((declared) => declared.name === name);
    return key ? isWhitelisted(key.type, each, policy) : policy === 'keep' || name === tag;
  });
}

test('a successful output holds no undeclared key, and satisfies its type', () => {
  let successes = 0;
  // Coercion may make a value fit a second branch, and a hook may decide which branch it fits.
  const checkable = cases({ odd: true }).filter(({ recipe }) => !JSON.stringify(recipe).includes('exactlyOne'));
  fc.assert(
    fc.property(checkable, mode, engine, ({ recipe, values }, schemaMode, compileMode) => {
      setCompileMode(compileMode);
      const schema = Schema[schemaMode](keysOf(recipe, quiet), { unknownKeys: recipe.unknownKeys });
      for (const result of values.map((input) => schema.call(input)).filter(({ success }) => success)) {
        successes++;
        expect([isWhitelisted(recipe, result.values, undefined), schema.is(result.values)]).toEqual([true, true]);
      }
    }),
    fuzz,
  );
  expect(successes).toBeGreaterThan(fuzz.numRuns);
});
