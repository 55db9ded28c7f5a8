import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import vm from 'node:vm';
import { Contract, Messages, Schema, predicate, required, t } from 'proviso';
import { describe, expect, test } from 'vitest';
import { say } from '../support.ts';

const person = Schema.json({ age: required.value(t.integer, { gt: 18 }) });

function failing(failure) {
  class Failing extends Contract.json({}) {
    static {
      this.rule(({ base }) => base.failure(failure));
    }
  }
  return () => new Failing().call({}).errors();
}

describe('a message set', () => {
  const [young, missing] = [{ age: 1 }, {}].map((input) => () => person.call(input).errors());

  test('shows its messages in a log, however deep it stands, and to a console that calls no code', () => {
    expect(inspect({ a: { b: young() } })).toMatch(/path: \[ 'age' \].*must be greater than 18.*num: 18/s);
    expect(inspect(young(), { customInspect: false })).toContain('must be greater than 18');
  });

  test('equals only a set with the same messages', () => {
    expect(young()).toEqual(young());
    expect(young()).not.toEqual(missing());
    assert.deepEqual(young(), young());
    assert.notDeepEqual(young(), missing());
  });

  test('works through a proxy', () => {
    const set = new Proxy(young(), {});
    expect([set.length, set.at('age').toObject(), [...set]]).toEqual([1, young().toObject(), young().toJSON()]);
  });
});

describe('a message', () => {
  const cycle: Record<string, unknown> = { n: 1 };
  cycle.self = cycle;
  const broken = () => {
    throw new Error('no');
  };

  test.each([
    ['a bigint', 10n, '10'],
    ['bigints in a frozen list', Object.freeze([1n]), ['1']],
    ['a cycle', cycle, { n: 1, self: '…' }],
    ['a set', new Set([1n]), ['1']],
    ['a map', new Map([['a', 1n]]), [['a', '1']]],
    ['a function', () => 1, undefined],
    ['a date', new Date(0), '1970-01-01T00:00:00.000Z'],
    ['an invalid date', new Date(NaN), null],
    [
      'an instance',
      new (class {
        id = 1n;
      })(),
      { id: '1' },
    ],
    ['a toJSON that throws', { toJSON: broken }, null],
  ])('is JSON with %s, which it keeps as a value', (_, x, json) => {
    const set = failing({ text: 'no', tokens: { x }, meta: { x } })();
    const [message] = set;
    const expected = { code: 'invalid', path: [], text: 'no', tokens: { x: json }, meta: { x: json }, hint: false };
    for (const form of [set, [message], [{ ...message }]]) expect(JSON.parse(JSON.stringify(form))).toEqual([expected]);
    expect(message).toEqual({ ...expected, tokens: { x }, meta: { x } });
  });

  test('is JSON with a token named toJSON, and with one of any depth', () => {
    let deep = {};
    for (let level = 0; level < 20_000; level++) deep = { deep };
    const [{ tokens }] = JSON.parse(JSON.stringify(failing({ tokens: { toJSON: 1n, deep } })()));
    expect(tokens.toJSON).toBe('1');
  });

  test('keeps a meta that is an instance, and runs no getter of a meta', () => {
    const error = Object.assign(new Error('no'), { id: 1n });
    const [message] = failing({ meta: error })();
    expect([message.meta === error, JSON.parse(JSON.stringify(message)).meta]).toEqual([true, { id: '1' }]);
    const meta = Object.defineProperty({}, 'x', { get: broken, enumerable: true });
    expect(JSON.parse(JSON.stringify(failing({ meta })()))[0].meta).toEqual({ x: null });
  });

  test('is a plain object', () => {
    assert.deepEqual(
      [...t.bigint.constrained({ gt: 1n }).call(0n).errors()],
      [{ code: 'gt', path: [], text: 'must be greater than 1', tokens: { num: 1n }, meta: {}, hint: false }],
    );
  });

  function spoil(value) {
    if (typeof value !== 'object' || value === null) return;
    for (const child of value instanceof Set || value instanceof Map ? value.values() : Object.values(value))
      spoil(child);
    if (value instanceof Date) value.setTime(5);
    else if (value instanceof Set || value instanceof Map) value.clear();
    else Reflect.set(value, Array.isArray(value) ? 0 : 'num', 'spoiled');
  }
  const values = () => ({ list: [[1]], at: new Date(0), set: new Set([{}]), map: new Map([[1, [2]]]) });
  const day = t.date.constrained({ gt: new Date('2024-01-31') });
  const days = t.date.constrained({ includedIn: [new Date('2024-01-31')] });
  const custom = t.any.constrained(predicate('x', () => false, { tokens: values() }));

  test.each([
    ['a bound', () => person.call({ age: 1 }).errors()],
    ['a hint', () => person.call({}).messages()],
    ['a base error', () => person.call(1).errors()],
    ['a date', () => day.call(new Date(0)).errors()],
    ['a list of dates', () => days.call(new Date(0)).errors()],
    ['a predicate', () => custom.call(1).errors()],
    ['a rule', failing({ tokens: values(), meta: values() })],
  ])('of %s can be changed without reaching another call', (_, read) => {
    const before = JSON.stringify(read());
    for (const message of read()) spoil(message);
    expect(JSON.stringify(read())).toBe(before);
  });

  test('shows the dates, sets and objects of another realm', () => {
    const messages = new Messages({ locales: { en: { errors: { x: '{{at}}; {{set}}; {{object}}' } } } });
    const tokens = vm.runInNewContext('({ at: new Date(0), set: new Set([1, 2]), object: { a: 1 } })');
    expect(say(messages, 'x', { tokens })).toBe('January 1, 1970; 1, 2; {a: 1}');
    const [message] = failing({ tokens })();
    expect(message.tokens.at).not.toBe(tokens.at);
    expect(JSON.parse(JSON.stringify(message)).tokens.set).toEqual([1, 2]);
  });
});
