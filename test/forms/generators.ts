// Generates form contracts, each with values that it could have given and a template that shows all its fields.
//
// A part is `{ type, values, fields }`: a type, an arbitrary of its values, and a function that lists its fields.
import Big from 'big.js';
import fc from 'fast-check';
import { Contract, dependsOn, optional, required, t } from 'proviso';
import { editState, fieldsOf } from 'proviso/forms';
import { LOCALES } from '../regional/round-trips.ts';

const DAY = 86_400_000;
const zone = fc.constantFrom('UTC', 'Europe/Berlin', 'America/St_Johns', 'Australia/Lord_Howe', 'Pacific/Apia');
const oneField = (form, name) => [form.field(name)];
const scalar = (type, values) => ({ type, values, fields: oneField });
const plain = (type, values) => fc.constant(scalar(type, values));

const letters = fc.constantFrom('a', 'Z', 'ß', 'é', '😀', '𝒜', '漢', 'ع', '1', '.', ',', '"', '<', '&', 'a b', 'a\nb');
const text = fc.array(letters, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
const digits = (maxLength) => fc.string({ unit: fc.nat(9).map(String), minLength: 1, maxLength });
const decimal = fc
  .tuple(fc.constantFrom('', '-'), digits(22), digits(5))
  .map(([sign, whole, fraction]) => new Big(`${sign}${whole}.${fraction}`).plus(0));
const day = fc.oneof(fc.integer({ min: 0, max: 30_000 }), fc.integer({ min: -800_000, max: 3_000_000 }));
// Berlin's clocks went back at 01:00 UTC on this day.
const nearClockChange = fc.integer({ min: -90, max: 90 }).map((minutes) => Date.UTC(2024, 9, 27, 1, minutes));
const moment = fc.oneof(nearClockChange, fc.integer({ min: -4e12, max: 4e12 }));
const time = fc.nat(86_399).map((seconds) => new Date(seconds * 1000).toISOString().slice(11, 19));

/** A type with bounds at the ends of a few values, which are where an attribute would go wrong. */
const bounded = (type, numbers, toValue, extra = {}) =>
  fc.tuple(fc.array(numbers, { minLength: 1, maxLength: 3 }), fc.boolean()).map(([some, exclusive]) => {
    const [min, max] = [Math.min(...some), Math.max(...some)];
    const bounds = exclusive
      ? { gt: toValue(min - 1), lt: toValue(max + 1) }
      : { gteq: toValue(min), lteq: toValue(max) };
    return scalar(type.constrained({ ...bounds, ...extra }), fc.constantFrom(...some.map(toValue)));
  });

const scalars = fc.oneof(
  plain(t.string, text),
  text.map((value) => scalar(t.string.constrained({ size: Array.from(value).length }), fc.constant(value))),
  plain(t.integer, fc.maxSafeInteger()),
  bounded(t.integer, fc.integer({ min: -2000, max: 2000 }), Number),
  bounded(
    t.integer,
    fc.integer({ min: -9, max: 9 }).map((number) => number * 5),
    Number,
    { multipleOf: 5 },
  ),
  plain(t.bigint, fc.bigInt()),
  plain(
    t.number,
    fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), decimal.map(Number)).map((number) => number + 0),
  ),
  plain(t.decimal, decimal),
  plain(t.boolean, fc.boolean()),
  bounded(t.date, day, (days) => new Date(days * DAY)),
  bounded(t.dateTime, moment, (at) => new Date(at)),
  plain(t.time, time),
  time.map((value) => scalar(t.time.constrained({ gteq: value, lteq: value }), fc.constant(value))),
  plain(t.enum('a', 'b c', 'ü'), fc.constantFrom('a', 'b c', 'ü')),
  plain(t.enum(1, 1.125, 1000), fc.constantFrom(1, 1.125, 1000)),
  plain(t.enum({ low: 1, high: 2 }), fc.constantFrom('low', 'high')),
  plain(t.either(t.decimal, t.enum('none')), fc.oneof(decimal, fc.constant('none'))),
);

const multiSelect = fc.constant(scalar(t.array(t.enum('x', 'y', 'z')), fc.subarray(['x', 'y', 'z'], { minLength: 1 })));
const checkbox = plain(t.checkbox, fc.boolean());
const eachRow = (member) => (form, name) => form.rows(name).flatMap((row) => member.fields(form, row));
const below = (name, key) => (name ? `${name}.${key}` : key);

/** Keys, of which the first always has a text. A group of blank fields could not be told from none. */
function groupOf(entries) {
  const keyOf = (type, presence) =>
    presence === 'maybe' ? required.maybe(type) : { required, optional }[presence].value(type);
  const valuesOf = ({ values }, presence) => (presence === 'maybe' ? fc.option(values) : values);
  return {
    keys: Object.fromEntries(entries.map(([name, part, presence]) => [name, keyOf(part.type, presence)])),
    values: fc.record(Object.fromEntries(entries.map(([name, part, presence]) => [name, valuesOf(part, presence)])), {
      requiredKeys: entries.filter((entry) => entry[2] !== 'optional').map(([name]) => name),
      noNullPrototype: true,
    }),
    fields: (form, name) => entries.flatMap(([key, part]) => part.fields(form, below(name, key))),
  };
}

const { group } = fc.letrec((tie) => ({
  group: fc
    .tuple(scalars, fc.array(tie('key'), { maxLength: 3 }))
    .map(([first, others]) =>
      groupOf([['firstOne', first, 'required'], ...others.map((key, at) => [['b', 'cD', 'e'][at], ...key])]),
    ),
  key: fc.oneof(
    { arbitrary: fc.tuple(tie('part'), fc.constantFrom('required', 'optional', 'maybe')), weight: 6 },
    { arbitrary: fc.tuple(checkbox, fc.constant('required')), weight: 1 },
  ),
  member: fc.oneof({ maxDepth: 2, depthIdentifier: 'form' }, scalars, tie('object'), tie('variant')),
  part: fc.oneof(
    { maxDepth: 2, depthIdentifier: 'form' },
    { arbitrary: scalars, weight: 4 },
    multiSelect,
    tie('object'),
    tie('variant'),
    tie('dependent'),
    tie('list'),
    tie('tuple'),
    tie('record'),
  ),
  object: fc
    .tuple(
      tie('group'),
      fc.constantFrom(
        (keys) => t.object(keys),
        (keys) => Contract.params(keys),
      ),
    )
    .map(([part, make]) => ({ ...part, type: make(part.keys) })),
  variant: fc.tuple(tie('group'), tie('group')).map(([one, two]) => ({
    type: t.variant('kind', { one: one.keys, two: two.keys }),
    values: fc.oneof(
      one.values.map((values) => ({ kind: 'one', ...values })),
      two.values.map((values) => ({ kind: 'two', ...values })),
    ),
    fields(form, name) {
      const kind = form.field(`${name}.kind`);
      return [kind, ...({ one, two }[kind.attributes.value]?.fields(form, name) ?? [])];
    },
  })),
  dependent: fc.tuple(tie('part'), tie('part')).map(([one, two]) => ({
    type: t.object({
      by: required.value(t.enum(1, 2, 3)),
      the: dependsOn('by', { 1: required.value(one.type), 2: required.value(two.type) }),
    }),
    values: fc.oneof(
      one.values.map((the) => ({ by: 1, the })),
      two.values.map((the) => ({ by: 2, the })),
      fc.constant({ by: 3 }),
    ),
    fields(form, name) {
      const by = form.field(`${name}.by`);
      return [by, ...({ 1: one, 2: two }[by.attributes.value]?.fields(form, `${name}.the`) ?? [])];
    },
  })),
  list: tie('member').map((member) => ({
    type: t.array(member.type),
    values: fc.array(member.values, { minLength: 1, maxLength: 3 }),
    fields: eachRow(member),
  })),
  tuple: fc.tuple(scalars, scalars).map(([first, second]) => ({
    type: t.tuple(first.type, second.type),
    values: fc.tuple(first.values, second.values),
    // The fields of a tuple that is absent would make it present.
    fields: (form, name) => eachRow(first)(form, name).filter(({ attributes }) => attributes.value !== undefined),
  })),
  record: tie('member').map((member) => ({
    type: t.record(t.string, member.type),
    values: fc.dictionary(fc.constantFrom('k', 'a.b', '7', 'constructor'), member.values, {
      minKeys: 1,
      noNullPrototype: true,
    }),
    fields: eachRow(member),
  })),
}));

const config = fc.record(
  {
    timeZone: zone,
    inputKeys: fc.constantFrom('snake_case', 'kebab-case'),
    decimalMark: fc.constantFrom('.', ','),
    unknownKeys: fc.constant('reject'),
  },
  { requiredKeys: ['timeZone'], noNullPrototype: true },
);
const reader = fc.record({ locale: fc.constantFrom(...LOCALES), timeZone: zone }, { requiredKeys: ['locale'] });

/** A contract with stored values, their state for some reader, and the fields of the page that edits them. */
export const editPages = fc.tuple(group, config, reader).chain(([form, config, reader]) =>
  form.values.map((values) => {
    const Form = Contract.form(form.keys, config);
    const state = () => JSON.parse(JSON.stringify(editState(Form, values, reader)));
    return {
      values,
      reader,
      config,
      state,
      fields: (shown = state()) => form.fields(fieldsOf(Form, shown), ''),
      call: (body) => new Form().call(body, reader),
    };
  }),
);
