import { setImmediate as tick } from 'node:timers/promises';
import { Contract, DefinitionError, Schema, optional, required, t } from 'proviso';
import { constraintsOf, live } from 'proviso/forms';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => void vi.useRealTimers());

const texts = ({ issues }) => (issues ?? []).map(({ path, message }) => `${path.join('.')} ${message}`);

/** A form whose look-ups answer only when the test says so. */
function form(declare, options?) {
  const lookUps = [];
  const lookUp = async ({ value, key, signal, context }) => {
    const isTaken = await new Promise((answer, fail) => lookUps.push({ value, signal, answer, fail }));
    context.found = value;
    if (isTaken) key.failure('is taken');
  };
  class Case extends Contract.form({
    login: required.value(t.string),
    note: optional.value(t.string),
    rows: required.array({ sku: required.value(t.string) }),
  }) {}
  declare(Case, lookUp);
  const validate: Function = live(new Case(), options)['~standard'].validate;
  return { validate, lookUps };
}
const onLogin = (type, lookUp) => type.rule('login', lookUp);

test('typing in another field repeats no look-up, whether it is pending or has answered', async () => {
  const { validate, lookUps } = form(onLogin);
  const pending = ['a', 'ab', 'abc'].map((note) => validate({ login: 'ada', note }));
  lookUps[0].answer(true);
  expect((await Promise.all(pending)).map(texts)).toEqual(Array(3).fill(['login is taken']));
  expect(texts(validate({ login: ' ada ', note: 'abcd' }))).toEqual(['login is taken']);
  expect(lookUps.map(({ signal }) => signal.aborted)).toEqual([false]);
});

test('a changed value aborts the run before it, whose answer is dropped', async () => {
  const { validate, lookUps } = form(onLogin);
  const pending = [validate({ login: 'ad' }), validate({ login: 'ada' })];
  expect(lookUps.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  lookUps[1].answer(false);
  lookUps[0].answer(true);
  expect(await Promise.all(pending)).toEqual(Array(2).fill({ value: { login: 'ada', rows: [] } }));
  expect(validate({ login: 'ada' })).toEqual({ value: { login: 'ada', rows: [] } });
});

test('a value that has become invalid aborts its look-up', async () => {
  const { validate, lookUps } = form(onLogin);
  const first = validate({ login: 'ada' });
  validate({ login: '' });
  expect([texts(await first), lookUps[0].signal.aborted]).toEqual([['login must be filled'], true]);
});

test('a rule that threw is asked again', async () => {
  const { validate, lookUps } = form(onLogin);
  const first = validate({ login: 'ada' });
  lookUps[0].fail(new Error('offline'));
  await expect(first).rejects.toThrow('offline');
  const second = validate({ login: 'ada' });
  lookUps[1].answer(true);
  expect(texts(await second)).toEqual(['login is taken']);
});

test('only the last value of each member is remembered', async () => {
  const { validate, lookUps } = form((type, lookUp) => type.rule('rows.*.sku', lookUp));
  for (const skus of ['ab', 'ac', 'ab', 'a', 'ab']) {
    const pending = validate({ login: 'x', rows: skus.split('').map((sku) => ({ sku })) });
    for (let round = 0; round < 3; round++) {
      for (const { answer } of lookUps) answer(false);
      await tick();
    }
    await pending;
  }
  expect(lookUps.map(({ value }) => value).join('')).toBe('abcbb');
});

test('a rule over all members runs again when one of them changes', async () => {
  const batch = vi.fn(async ({ members }) => members.at(-1).key.failure('is unknown'));
  const { validate } = form((type) => type.rule('rows.*.sku').all(batch));
  const results = [];
  for (const [note, sku] of ['aa', 'ba', 'bb']) results.push(await validate({ login: 'x', note, rows: [{ sku }] }));
  expect([results.map(texts), batch.mock.calls.length]).toEqual([Array(3).fill(['rows.0.sku is unknown']), 2]);
});

test('later rules see the failures and the context of a remembered answer', async () => {
  const seen = [];
  const { validate, lookUps } = form(
    (type, lookUp) => {
      onLogin(type, lookUp);
      type.rule(({ context, ruleError }) => void seen.push([context.found, context.user, ruleError('login')]));
    },
    { context: { user: 7 } },
  );
  const first = validate({ login: 'ada' });
  lookUps[0].answer(true);
  await first;
  validate({ login: 'ada', note: 'x' });
  expect(seen).toEqual(Array(2).fill(['ada', 7, true]));
});

test('with debounce, only the value that stays is looked up', async () => {
  vi.useFakeTimers();
  const { validate, lookUps } = form(onLogin, { debounce: 200 });
  const pending = [];
  for (const login of ['a', 'ad', 'ada']) {
    pending.push(validate({ login }));
    await vi.advanceTimersByTimeAsync(150);
  }
  await vi.advanceTimersByTimeAsync(50);
  expect(lookUps.map(({ value }) => value)).toEqual(['ada']);
  lookUps[0].answer(true);
  expect((await Promise.all(pending)).map(texts)).toEqual(Array(3).fill(['login is taken']));
});

test('the locale and the zone are bound, for a schema too', () => {
  const schema = Schema.form({ price: required.value(t.number), at: required.value(t.dateTime) }, { timeZone: 'UTC' });
  const { validate } = live(schema, { locale: 'de', timeZone: 'Europe/Berlin' })['~standard'];
  expect(validate({ price: '1,5', at: '2030-07-01T12:00' })).toEqual({
    value: { price: 1.5, at: new Date('2030-07-01T10:00Z') },
  });
});

test('constraintsOf takes what live and standard give, as Conform passes it', () => {
  const contract = new (Contract.form({ login: required.value(t.string) }))();
  for (const schema of [live(contract), contract.standard({ locale: 'de' })])
    expect(constraintsOf(schema)).toEqual({ login: { required: true } });
});

test('a class, or a wrong option, is refused', () => {
  const Empty = Contract.form({});
  expect(() => live(Empty as never)).toThrow(DefinitionError);
  expect(() => live(new Empty(), { debounce: -1 })).toThrow('milliseconds');
});
