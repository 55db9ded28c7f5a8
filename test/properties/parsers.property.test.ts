import fc from 'fast-check';
import { Schema, optional, t } from 'proviso';
import { expect, test } from 'vitest';
import { fuzz } from '../support/fuzz.ts';
import { asKey } from '../support/read.ts';

const holds = (arbitrary, check) =>
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    fuzz,
  );
const textOf = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''));

test('a scalar parser converts a text or leaves it as given, and never throws', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    textOf('0', '1', '9', '2024', '12', '-', '+', '.', ',', '/', ':', 'e', 'T', 'Z', ' ', 'Jan', 'pm', '１'),
  );
  holds(fc.tuple(text, fc.constantFrom('.', ',')), ([input, decimalMark]) => {
    for (const name of ['integer', 'number', 'bigint', 'decimal', 'boolean', 'date', 'dateTime', 'time']) {
      const { success, values } = asKey('params', t[name], input, { decimalMark, dateOrder: 'dmy' });
      expect(success ? t[name].is(values.v) : values.v === input).toBe(true);
    }
  });
});

test('numbers read back as written', () => {
  holds(fc.maxSafeInteger(), (n) => expect(t.params.integer.parse(String(n))).toBe(n));
  holds(fc.bigInt(), (n) => expect(t.params.bigint.parse(String(n))).toBe(n));
  holds(fc.double({ noNaN: true, noDefaultInfinity: true }), (n) => {
    expect(t.params.number.parse(String(n))).toBe(n + 0);
    expect(t.params.decimal.parse(String(n)).toNumber()).toBe(n + 0);
  });
  holds(fc.tuple(fc.nat(), fc.nat()), (parts) =>
    expect(t.params.number.parse(parts.join('.'))).toBe(Number(parts.join('.'))),
  );
});

test('dates and times read back as written', () => {
  holds(fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }), (moment) => {
    const iso = moment.toISOString();
    const [year, month, date] = iso.slice(0, 10).split('-');
    const day = new Date(iso.slice(0, 10));
    expect(t.json.dateTime.parse(iso)).toEqual(moment);
    expect(t.params.time.parse(iso.slice(11, 19))).toBe(iso.slice(11, 19));
    for (const written of [iso.slice(0, 10), `${+date}.${+month}.${year}`, day.toUTCString().slice(5, 16)]) {
      expect(asKey('params', t.date, written, { dateOrder: 'dmy' }).values.v).toEqual(day);
    }
  });
});

const node = t.object({
  text: optional.value(t.string),
  tags: optional.array(t.string),
  rows: optional.array(t.lazy(() => node)),
  any: optional.value(),
});
const form = Schema.params(node);

test('any form names give a result', () => {
  const name = textOf('text', 'tags', 'rows', 'any', '[', ']', '[]', '.', '0', '[0]', '__proto__', '99999999999');
  holds(fc.array(fc.tuple(name, fc.string())), (fields) => {
    const result = form.call(new URLSearchParams(fields));
    expect(result.failure || form.is(result.values)).toBe(true);
  });
});

test('a form reads back as written, with brackets or dots', () => {
  const some = (member) => fc.array(member, { minLength: 1, maxLength: 3 });
  const { tree } = fc.letrec((tie) => ({
    tree: fc.record({
      text: fc.string(),
      tags: some(fc.string()),
      rows: fc.option(some(tie('tree')), { maxDepth: 2, nil: undefined }),
    }),
  }));
  holds(fc.tuple(tree, fc.boolean()), ([values, dots]) => {
    const flatten = (value, name) =>
      typeof value === 'string'
        ? [[name, value]]
        : Object.entries(value ?? {}).flatMap(([part, inner]) =>
            flatten(inner, !name ? part : dots ? `${name}.${part}` : `${name}[${part}]`),
          );
    expect(form.parse(new URLSearchParams(flatten(values, '')))).toEqual(values);
  });
});
