import { asClass, asValue, createContainer } from 'awilix';
import { Contract, DefinitionError, optional, required, t } from 'proviso';
import { describe, expect, test, vi } from 'vitest';
import { textsOf } from '../../support/read.ts';

class Guest extends Contract.json({ name: required.value(t.string) }).options({
  banned: required.value(t.instance(Set)).from('bannedNames'),
  reason: optional.value(t.string.default('is banned')),
}) {
  static {
    this.rule('name', ({ value, key, options }) => options.banned.has(value) && key.failure(options.reason));
  }
}
const banned = new Set(['Bo']);

test('options get types, coercion, defaults, aliases and nested shapes', () => {
  const Mailer = Guest.options({
    smtp: required.object({ port: required.value(t.integer), tls: optional.value(t.boolean.default(true)) }),
  });
  const { options } = new Mailer({ bannedNames: banned, smtp: { port: '25' }, other: 1 });
  expect(options).toEqual({ banned, reason: 'is banned', smtp: { port: 25, tls: true } });
  expect([options.banned === banned, Object.isFrozen(options)]).toEqual([true, true]);
});

test.each([
  [undefined, 'Guest: the option "banned" is missing'],
  [{ banned: [] }, 'the option "banned" must be an instance of Set'],
  ['banned', 'Guest takes an object of options: banned, reason'],
])('wrong options throw at construction: %j', (options, message) => {
  expect(() => new Guest(options)).toThrow(DefinitionError);
  expect(() => new Guest(options)).toThrow(message);
});

test('only declared names are read, also through getters and proxies', () => {
  const get = vi.fn((_, name) => {
    if (name !== 'banned') throw new Error('not registered');
    return banned;
  });
  expect(new Guest(new Proxy({}, { get })).options.reason).toBe('is banned');
  expect(get.mock.calls.map(([, name]) => name)).toEqual(['banned', 'reason']);
  expect(new Guest(Object.create({ banned })).options.banned).toBe(banned);
});

describe('with()', () => {
  test('gives a copy of the same class, and leaves the original alone', () => {
    const original = new Guest({ banned });
    const copy = original.with({ reason: 'no' });
    expect(copy).toBeInstanceOf(Guest);
    expect([original, copy].map((contract) => textsOf(contract.call({ name: 'Bo' })))).toEqual([['is banned'], ['no']]);
    expect(() => original.with({ reason: 1 })).toThrow('must be a string');
  });

  test('runs no hook or default of an unchanged option again', () => {
    const Timed = Guest.options({
      zone: required.value(t.string.after((name) => ({ name }))),
      cache: optional.value(t.any.default(() => new Map())),
    });
    const original = new Timed({ banned, zone: 'UTC' });
    const copy = original.with({ reason: 'no' });
    expect([copy.options.zone === original.options.zone, copy.options.cache === original.options.cache]).toEqual([
      true,
      true,
    ]);
    expect(copy.with({ zone: 'CET' }).options.zone).toEqual({ name: 'CET' });
  });

  test('compiles nothing again', () => {
    const original = new Guest({ banned });
    original.with({ reason: 'first' }).call({ name: 'Bo' });
    const compile = vi.spyOn(globalThis, 'Function');
    original.with({ reason: 'second' }).call({ name: 'Bo' });
    expect(compile).not.toHaveBeenCalled();
    compile.mockRestore();
  });
});

describe('nested contracts', () => {
  const input = { guests: [{ name: 'Al' }, { name: 'Bo' }] };
  const withGuests = (guest) =>
    class Party extends Contract.json({ guests: required.array(guest) }).options({ banned: optional.value() }) {};

  test('take options from the parent by name, and follow with()', () => {
    const party = new (withGuests(Guest))({ banned });
    expect(party.call(input).errors().toObject()).toEqual({ 'guests.1.name': ['is banned'] });
    expect(
      party
        .with({ banned: new Set(['Al']) })
        .call(input)
        .errors()
        .toObject(),
    ).toEqual({ 'guests.0.name': ['is banned'] });
  });

  test('take them through a contract that has no use for them', () => {
    const Middle = Contract.json({ guest: required.object(Guest) });
    expect(textsOf(new (withGuests(Middle))({ banned }).call({ guests: [{ guest: { name: 'Bo' } }] }))).toEqual([
      'is banned',
    ]);
  });

  test('keep their own if they are instances', () => {
    const party = new (withGuests(new Guest({ banned: new Set(['Al']) })))({ banned });
    expect(party.call(input).hasError('guests.0')).toBe(true);
  });

  test('throw when the parent is constructed, if it cannot supply one', () => {
    expect(() => new (withGuests(Guest))()).toThrow(/Guest: the option "banned" is missing\. It is mounted in Party/);
  });

  test("do not meet a shared option's hooks twice", () => {
    const App = Contract.options({ limit: required.value(t.integer.after((n) => n * 2)) });
    class Inner extends App.json({}) {
      static {
        this.rule(({ base, options }) => base.failure(String(options.limit)));
      }
    }
    expect(textsOf(new (App.json({ inner: required.object(Inner) }))({ limit: 1 }).call({ inner: {} }))).toEqual(['2']);
  });
});

test('Awilix wires two instances of one class differently', () => {
  const container = createContainer({ strict: true }).register({
    banned: asValue(banned),
    lenient: asClass(Guest),
    strict: asClass(Guest).inject(() => ({ banned: new Set(['Al', 'Bo']), reason: 'is not invited' })),
  });
  expect(['lenient', 'strict'].map((name) => textsOf(container.resolve(name).call({ name: 'Al' })))).toEqual([
    [],
    ['is not invited'],
  ]);
  expect(textsOf(container.resolve('lenient').call({ name: 'Bo' }))).toEqual(['is banned']);
});

test("a container's failure to build an optional option is not hidden", () => {
  const container = createContainer().register({
    banned: asValue(banned),
    reason: asClass(
      class {
        constructor() {
          throw new Error('cannot connect');
        }
      },
    ),
  });
  expect(() => new Guest(container.cradle)).toThrow('cannot connect');
});

describe('an option with a hook', () => {
  const seconds = t.integer.after((count) => count * 1000);
  class Inner extends Contract.json({}).options({ wait: required.value(seconds) }) {
    static {
      this.rule(({ options, context }) => (context.wait = options.wait));
    }
  }
  class Outer extends Contract.json({ inner: required.object(Inner) }).options({ wait: required.value(seconds) }) {}

  test('meets it once, though a nested contract declares the same type', () => {
    expect(new Outer({ wait: 1 }).call({ inner: {} }).context).toEqual({ wait: 1000 });
  });

  test('meets it in with(), even if it equals the old result', () => {
    expect(new Outer({ wait: 1 }).with({ wait: 1000 }).call({ inner: {} }).context).toEqual({ wait: 1_000_000 });
  });
});

test('with() unsets an option that is given as undefined', () => {
  const guest = new Guest({ banned, reason: 'is not invited' });
  expect(guest.with({ reason: undefined }).options).toEqual({ banned, reason: 'is banned' });
  expect(() => guest.with({ bannedNames: undefined })).toThrow('"banned" is missing');
});

test("with() wins over a subclass's own constructor", () => {
  class Fixed extends Guest {
    constructor(names) {
      super({ banned: names, reason: 'is fixed' });
    }
  }
  expect(new Fixed(banned).with({ reason: 'is changed' }).options).toEqual({ banned, reason: 'is changed' });
});
