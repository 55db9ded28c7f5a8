import { Contract, Messages, Schema, plainMessages, required, t, toMarkdown } from 'proviso';
import locales from 'proviso/locales';
import { loadLocales } from 'proviso/node';
import { describe, expect, test } from 'vitest';
import { folderWith, textOf } from '../support.ts';

const shipped = plainMessages({ locales });
const formOf = (key, config = {}) => Schema.form({ field: key }, { timeZone: 'UTC', ...config });
const read = (key, field, { locale, timeZone, ...config }: Record<string, unknown> = {}) =>
  textOf(formOf(key, config).call({ field }, { locale, timeZone }).messages());
const file = (bytes) => new File([new Uint8Array(bytes)], 'a.bin');
const moment = new Date('2030-07-01T22:00:00Z');
/** Intl's spaces differ between versions. */
const spaced = (text) => text.replace(/\s/g, ' ');

describe('a form speaks to a person', () => {
  test.each([
    [t.string, undefined, { a: 1 }, 'must be text'],
    [t.integer, undefined, 'x', 'must be a whole number'],
    [t.bigint, undefined, 'x', 'must be a whole number'],
    [t.number, undefined, 'x', 'must be a number such as 1,234.5'],
    [t.decimal, undefined, 'x', 'must be a number such as 1,234.5'],
    [t.boolean, undefined, 'x', 'must be 1 (yes) or 0 (no)'],
    [t.date, undefined, 'x', 'must be a date such as Jan 31, 2024'],
    [t.dateTime, undefined, 'x', 'must be a date and time such as Jan 31, 2024, 9:30 AM'],
    [t.time, undefined, 'x', 'must be a time such as 9:30 AM'],
    [t.null, undefined, 'x', 'must be left empty'],
    [t.object({ a: required.value(t.string) }), undefined, 'x', 'must be a group of fields'],
    [t.checkbox, { eql: true }, '0', 'must be checked'],
    [t.literal(true), undefined, 'x', 'must be checked'],
    [t.checkbox, { eql: false }, 'on', 'must not be checked'],
    [t.integer, { gteq: 1900 }, '1', 'must be greater than or equal to 1900'],
    [t.integer, { gteq: 2_500_000 }, '1', 'must be greater than or equal to 2,500,000'],
    [t.integer, { includedIn: [10_115, 20_095] }, '1', 'must be one of: 10115, 20095'],
    [t.file, { maxSize: 2000 }, file(2001), 'must be at most 2 kB'],
    [t.file, { maxSize: 1999 }, file(2001), 'must be at most 1.9 kB'],
    [t.file, { minSize: 2_000_001 }, file(1), 'must be at least 2.1 MB'],
    [t.file, { size: [1000, 5_000_000] }, file(1), 'must be 1 kB to 5 MB'],
    [t.file, { size: 2_000_000 }, file(1), 'must be exactly 2 MB'],
    [t.file, { size: 2048 }, file(1), 'must be exactly 2048 bytes'],
    [t.file, { size: [2010, 2020] }, file(1), 'must be 2010 to 2020 bytes'],
  ])('case %#', (type, predicates, value, text) => {
    expect(spaced(read(required.value(type, ...(predicates ? [predicates] : [])), value))).toBe(text);
  });

  test('in hints and unions too', () => {
    expect(read(required.value(t.number, { lt: 0.5 }), 'x', { locale: 'de', messages: shipped })).toBe(
      'muss eine Zahl wie 1.234,5 sein | muss kleiner als 0,5 sein',
    );
    expect(read(required.value(t.either(t.integer, t.date)), 'x')).toBe(
      'must be a whole number or must be a date such as Jan 31, 2024',
    );
  });

  test('and leaves params mode, and the tokens, as they are', () => {
    const key = required.value(t.integer, { gt: 50_000 });
    const messagesOf = (schema) => [...schema.call({ field: 'x' }).messages()];
    const [inForm, inParams] = [formOf(key), Schema.params({ field: key })].map(messagesOf);
    expect(inForm.map(({ text }) => text)).toEqual(['must be a whole number', 'must be greater than 50,000']);
    expect(inParams.map(({ text }) => text)).toEqual(['must be an integer', 'must be greater than 50000']);
    expect(inForm.map(({ code, tokens }) => [code, tokens])).toEqual(
      inParams.map(({ code, tokens }) => [code, tokens]),
    );
  });

  test('shows how to write each reading of an ambiguous text', () => {
    expect(read(required.value(t.decimal), '1.500', { locale: 'de' })).toMatch(/write (1500 or 1,5|1,5 or 1500)$/);
    expect(read(required.value(t.date), '03/04/2024')).toBe(
      'can be read in two ways: write Mar 4, 2024 or Apr 3, 2024',
    );
  });

  test("writes a rule's dates and fractions for the reader, and leaves its years alone", () => {
    const errors = { late: '{{at}} / {{day}} / {{share}} / {{year}} / {{at, datetime(timeStyle: short)}}' };
    const Form = Contract.configure({ messages: new Messages({ locales: { de: { errors } } }) }).form({
      field: required.value(t.string),
    });
    class Late extends Form {
      static {
        const tokens = { at: moment, day: new Date('2030-07-01'), share: 0.5, year: 12_000 };
        this.rule('field', ({ key }) => key.failure({ code: 'late', tokens }));
      }
    }
    expect(textOf(new Late().call({ field: 'a' }, { locale: 'de', timeZone: 'Asia/Tokyo' }).errors())).toBe(
      '02.07.2030, 07:00 / 01.07.2030 / 0,5 / 12000 / 07:00',
    );
  });

  test('in toMarkdown too', () => {
    const form = Schema.form({
      qty: required.maybe(t.integer),
      tip: required.value(t.number.default(0.5)),
      tags: required.array(t.string),
    });
    const table = toMarkdown(form, { locale: 'de' });
    expect(table).toContain('must be a whole number; may be left empty');
    expect(table).toContain('must be a number such as 1.234,5 | `0,5`');
    expect(table).not.toMatch(/string|integer|array|object|null/);
  });
});

describe('one reader does not get the wording of another', () => {
  test('by zone, with the same schema', () => {
    const form = formOf(required.value(t.dateTime, { gt: moment }), { timeZone: 'Europe/Berlin' });
    const inZone = (timeZone) => textOf(form.call({ field: '2020-01-01T00:00Z' }, { locale: 'de', timeZone }).errors());
    expect([undefined, 'Asia/Kolkata', undefined, 'Nowhere/<b>'].map(inZone)).toEqual([
      'must be after 02.07.2030, 00:00',
      'must be after 02.07.2030, 03:30',
      'must be after 02.07.2030, 00:00',
      'must be after 2030-07-01T22:00:00Z',
    ]);
  });

  test('by locale and by setting, with the same type', () => {
    const key = required.value(t.number);
    const options = [{}, { locale: 'sv' }, { decimalMark: ',' }, { locale: 'en-IN' }, {}];
    expect(options.map((each) => spaced(read(key, 'x', each)).split('as ')[1])).toEqual([
      '1,234.5',
      '1 234,5',
      '1.234,5',
      '1,234.5',
      '1,234.5',
    ]);
  });
});

describe("an application's own text", () => {
  const own = { integer: 'own', maxSize_file_other: 'own {{count}}' };
  const texts = (messages, locale) => [
    read(required.value(t.integer), 'x', { messages, locale }),
    read(required.value(t.file, { maxSize: 1000 }), file(1001), { messages, locale }),
    read(required.value(t.number), 'x', { messages, locale }),
  ];

  test('wins over shipped form variants, however its catalog came', async () => {
    const merged = { de: { errors: { ...locales.de.errors, ...own } } };
    const loaded = await loadLocales(folderWith({ 'de.json': JSON.stringify(merged.de) }));
    for (const given of [[locales, { de: { errors: own } }], merged, loaded]) {
      expect(texts(new Messages({ locales: given }), 'de')).toEqual([
        'own',
        'own 1000',
        'muss eine Zahl wie 1.234,5 sein',
      ]);
    }
    expect(texts(plainMessages({ locales: { en: { errors: own } } }), 'en').slice(0, 2)).toEqual(['own', 'own 1000']);
  });

  test('gives way to its own form variant, in forms only', () => {
    const messages = plainMessages({ locales: { en: { errors: { ...own, integer_form: 'in a form' } } } });
    expect(texts(messages, 'en')[0]).toBe('in a form');
    expect(
      textOf(
        Schema.params({ a: required.value(t.integer) }, { messages })
          .call({ a: 'x' })
          .errors(),
      ),
    ).toBe('own');
  });

  test('without form variants keeps its language', () => {
    const messages = plainMessages({ locales: { de: { errors: { number: locales.de.errors.number } } } });
    expect(texts(messages, 'de')[2]).toBe('muss eine Zahl sein');
  });
});

describe('what a message shows can be typed back', () => {
  const day = new Date('2031-03-04');
  const autumn = new Date('2030-10-27T01:30:00Z');
  /** A type, a value of it, and a text for a smaller value. */
  const bounds = [
    [t.integer, 1500, '1'],
    [t.integer, 25_000, '1'],
    [t.bigint, 12_345_678_901_234_567_890n, '1'],
    [t.number, 1.125, '0'],
    [t.number, 12_345.678, '0'],
    [t.decimal, '1234567.05', '0'],
    [t.date, day, '2001-01-01'],
    [t.time, '21:05:00', '00:00'],
    [t.time, '00:05:07', '00:00'],
    [t.dateTime, day, '2001-01-01T00:00Z'],
    [t.dateTime, autumn, '2001-01-01T00:00Z'],
  ];
  const zones = ['Europe/Berlin', 'America/St_Johns', 'Asia/Kathmandu', 'Australia/Lord_Howe', 'Nowhere'];
  const regional = ['en-US', 'en-GB', 'en-IN', 'de-CH', 'de-AT', 'fr-CA', 'es-MX', 'pt-PT', 'ar-EG', 'my', 'eu', 'x!'];
  const settings = [{}, { decimalMark: ',', dateOrder: 'mdy' }, { decimalMark: '.', dateOrder: 'dmy' }];

  /** What stands in a text where its catalog entry has a placeholder. */
  function shownIn(text, locale, names) {
    const { errors } = locales[shipped.negotiate(locale)];
    const patterns = names.map((name) => errors[name].replace(/[.()[\]?*+]/g, '\\$&').replace(/\{\{\w+\}\}/g, '(.+)'));
    const shown = patterns.map((pattern) => new RegExp(`^${pattern}$`).exec(text)).find(Boolean);
    expect(shown, text).toBeDefined();
    return shown.slice(1);
  }

  const forms = settings.map((each) => {
    const make = (...key) => formOf(required.value(...key), { messages: shipped, ...each });
    return {
      examples: ['number', 'decimal', 'date', 'dateTime', 'time'].map((name) => ({ name, form: make(t[name]) })),
      bounds: bounds.map(([type, value, less]) => ({
        less,
        exact: make(type, { eql: value }),
        shownBy: [
          [
            make(type, { gteq: value }),
            ['gteq_time', 'gteq_date', 'gteq'].slice(type === t.time ? 0 : value instanceof Date ? 1 : 2),
          ],
          [make(type, { includedIn: [value] }), ['includedIn']],
        ],
      })),
    };
  });

  test.each([...new Set([...Object.keys(locales), ...regional])])('in %s', (locale) => {
    for (const { examples, bounds: limits } of forms) {
      const textFor = (form, field, timeZone) => textOf(form.call({ field }, { locale, timeZone }).errors());
      for (const { name, form } of examples) {
        const [example] = shownIn(textFor(form, '?', zones[0]), locale, [`${name}_form`]);
        expect(textFor(form, example, zones[1]), example).toBe('');
      }
      limits.forEach(({ less, exact, shownBy }, index) => {
        for (const timeZone of bounds[index][0] === t.dateTime ? zones : zones.slice(1, 2)) {
          for (const [form, names] of shownBy) {
            const [bound] = shownIn(textFor(form, less, timeZone), locale, names);
            expect(textFor(exact, bound, timeZone), `${bound} in ${timeZone}`).toBe('');
          }
        }
      });
      for (const [index, field] of [
        [1, '1.500'],
        [1, '12.345'],
        [2, '03/04/2024'],
        [3, '03/04/2024 9:30'],
      ]) {
        const { form } = examples[index];
        const [error] = form.call({ field }, { locale, timeZone: zones[0] }).errors();
        if (error?.code !== 'ambiguous') continue;
        const values = shownIn(error.text, locale, ['ambiguous']).map(
          (shown) => form.call({ field: shown }, { locale, timeZone: zones[0] }).unwrap().field,
        );
        expect(new Set(values.map(Number))).toEqual(new Set([+error.tokens.first, +error.tokens.second]));
      }
    }
  });
});
