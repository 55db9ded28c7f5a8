import { getEventListeners } from 'node:events';
import { setImmediate as tick } from 'node:timers/promises';
import { Contract, optional, required, t } from 'proviso';
import { describe, expect, test, vi } from 'vitest';
import { errorsOf, textsOf } from '../../support/read.ts';

// Vitest fails the run on any unhandled rejection, so each test that waits a few ticks also checks for those.
const ticks = async (count) => {
  for (let index = 0; index < count; index++) await tick();
};

function contract(declare) {
  class Case extends Contract.json({ n: optional.value(t.integer), list: optional.array(t.integer) }) {}
  declare(Case);
  return new Case();
}

test('rules and macros run one at a time, in order', async () => {
  const log = [];
  const slow = async ({ key }, name, wait) => {
    log.push(`start ${name}`);
    await ticks(wait);
    key.failure(name);
    log.push(`end ${name}`);
  };
  class Case extends Contract.json({ n: optional.value() }).macros({ slow }) {
    static {
      this.rule('n').validate('slow', 'a', 3);
      this.rule('n').validate(slow, 'b', 0);
    }
  }
  expect(textsOf(await new Case().callAsync({}, { concurrency: 5 }))).toEqual(['a', 'b']);
  expect(log).toEqual(['start a', 'end a', 'start b', 'end b']);
});

test('1,000 concurrent calls on one instance do not see each other', async () => {
  const instance = contract((c) =>
    c.rule('n', async ({ value, key, context }) => {
      context.n = value;
      await ticks(value % 7);
      if (value % 2) key.failure(`${value} ${context.n} ${context.given}`);
    }),
  );
  const numbers = Array.from({ length: 1000 }, (_, n) => n);
  const results = await Promise.all(numbers.map((n) => instance.callAsync({ n }, { context: { given: n } })));
  expect(results.map((result) => textsOf(result))).toEqual(numbers.map((n) => (n % 2 ? [`${n} ${n} ${n}`] : [])));
});

describe('concurrency', () => {
  const counting = () => {
    const count = { now: 0, most: 0 };
    const check = async ({ value, key }) => {
      count.most = Math.max(count.most, ++count.now);
      await ticks(value);
      count.now--;
      key.failure(String(value));
    };
    return { count, check };
  };

  test.each([
    [undefined, 1],
    [3, 3],
    [Infinity, 5],
  ])('%s lets that many members overlap, and keeps the order of errors', async (concurrency, most) => {
    const { count, check } = counting();
    const result = await contract((c) => c.rule('list').each(check)).callAsync(
      { list: [5, 4, 3, 2, 1] },
      { concurrency },
    );
    expect([textsOf(result), count.most]).toEqual([['5', '4', '3', '2', '1'], most]);
  });

  test('is one limit for contracts in arrays and the arrays in them', async () => {
    const { count, check } = counting();
    const Row = contract((c) => [c.rule('list').each(check), c.rule('n', check)]).constructor;
    const rows = [{ list: [6, 1], n: 2 }, { list: [3, 2, 1], n: 1 }, { n: 4 }];
    const table = new (Contract.json({ rows: required.array(Row) }))();
    const inTurn = errorsOf(await table.callAsync({ rows }));
    expect([inTurn.length, count.most]).toEqual([8, 1]);
    expect([errorsOf(await table.callAsync({ rows }, { concurrency: 4 })), count.most]).toEqual([inTurn, 4]);
  });

  test('must be a positive integer', async () => {
    await expect(contract(() => {}).callAsync({}, { concurrency: 0 })).rejects.toThrow('positive integer');
  });
});

describe('a throwing rule', () => {
  const error = new Error('mine');

  test.each([1, 3])('rejects with its own error, and starts nothing more, at concurrency %i', async (concurrency) => {
    const check = vi.fn(async ({ value }) => {
      await ticks(value);
      throw value === 1 ? error : new Error('later');
    });
    await expect(
      contract((c) => c.rule('list').each(check)).callAsync({ list: [1, 2, 3, 4, 5] }, { concurrency }),
    ).rejects.toBe(error);
    await ticks(6);
    expect(check).toHaveBeenCalledTimes(concurrency);
  });

  test('rejects if it throws at once while another is pending', async () => {
    const check = ({ index }) => {
      if (index === 1) throw error;
      return tick().then(() => Promise.reject(new Error('later')));
    };
    await expect(
      contract((c) => c.rule('list').each(check)).callAsync({ list: [1, 2] }, { concurrency: 2 }),
    ).rejects.toBe(error);
    await ticks(3);
  });

  test('throws out of call untouched', () => {
    expect(() =>
      contract((c) =>
        c.rule(() => {
          throw error;
        }),
      ).call({}),
    ).toThrow(error);
  });
});

test('call points to callAsync when it meets a promise, and leaves no unhandled rejection', async () => {
  const instance = contract((c) => c.rule('n', () => Promise.reject(new Error('later'))));
  expect(() => instance.call({})).toThrow(/Rule on "n" of Case returned a promise.*callAsync/);
  await ticks(2);
});

describe('an abort signal', () => {
  test('stops further rules, and does not wait for the pending one', async () => {
    const controller = new AbortController();
    const later = vi.fn();
    let finish;
    const first = vi.fn(() => new Promise((resolve) => (finish = resolve)));
    const pending = contract((c) => [c.rule(first), c.rule(later)]).callAsync({}, { signal: controller.signal });
    controller.abort('gone');
    await expect(pending).rejects.toBe('gone');
    finish();
    await ticks(2);
    expect([first.mock.calls[0][0].signal, later.mock.calls]).toEqual([controller.signal, []]);
  });

  test('that has already aborted runs nothing', async () => {
    const check = vi.fn();
    await expect(contract((c) => c.rule(check)).callAsync({}, { signal: AbortSignal.abort('gone') })).rejects.toBe(
      'gone',
    );
    expect(check).not.toHaveBeenCalled();
  });

  test('keeps no listener of a finished call', async () => {
    const { signal } = new AbortController();
    await contract((c) => c.rule(() => tick())).callAsync({}, { signal });
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

test('as a Standard Schema, a contract returns a promise only if a rule did', async () => {
  const { validate } = contract((c) =>
    c
      .rule('n')
      .ifPresent()
      .validate(async ({ key }) => key.failure('no')),
  )['~standard'];
  expect(validate({})).toEqual({ value: {} });
  await expect(validate({ n: 1 })).resolves.toEqual({ issues: [{ message: 'no', path: ['n'] }] });
});
