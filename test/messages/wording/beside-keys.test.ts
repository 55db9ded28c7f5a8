import { createInstance } from 'i18next';
import { Messages, Schema, plainMessages, required, t, toJsonSchema, toMarkdown } from 'proviso';
import { de, fr } from 'proviso/locales';
import { loadLocales } from 'proviso/node';
import { describe, expect, test } from 'vitest';
import { folderWith, resultOf, textOf } from '../support.ts';

const name = required.value(t.string, { minSize: 3 });
const read = (key, value, options = {}, messages?) => textOf(resultOf(messages, key, value).errors(options));
const inEach = (tags, key, messages?, full = false) => tags.map((locale) => read(key, 'a', { locale, full }, messages));
const withOwn = (own, defaultLocale?) => plainMessages({ locales: [{ de, fr }, own], defaultLocale });

describe('messages beside a key', () => {
  test('hold tokens, variants and plural forms', () => {
    const texts = { minSize_string_one: 'one letter', minSize_string_other: '{{label}}: {{count}} letters' };
    const key = (minSize) => required.value(t.string, { minSize }).label('Name').messages(texts);
    expect([read(key(1), ''), read(key(3), '')]).toEqual(['one letter', 'Name: 3 letters']);
  });

  test('are matched by language like catalogs, with or without Messages', () => {
    const key = name.messages({ minSize: { en: 'en', de: 'de', pt_br: 'pt-BR' } });
    expect(inEach(['de-CH', 'pt', 'fr', '<?>', undefined], key)).toEqual(['de', 'pt-BR', 'en', 'en', 'en']);
    expect(inEach(['fr', 'en', undefined], key, withOwn({}, 'de'))).toEqual(['de', 'en', 'de']);
    expect(inEach(['en'], name.messages({ minSize: { de: 'de' } }))).toEqual(['must be at least 3 characters']);
  });

  test("win over every catalog text but the application's own for that key", () => {
    const key = name.messages({ minSize: 'beside' });
    const own = { de: { keys: { field: { errors: { minSize: 'key' } } } }, fr: { errors: { minSize_string: 'any' } } };
    expect(inEach(['de', 'fr', 'en'], key, withOwn(own))).toEqual(['key', 'beside', 'beside']);
    expect(inEach(['en', 'sv'], key, withOwn(own, 'de'))).toEqual(['beside', 'key']);
  });

  test('stay with their key, although keys share a type', () => {
    const keys = { a: name, b: name.messages({ minSize: 'short', missing: 'absent' }), c: name };
    const usual = ['must be at least 3 characters'];
    const schema = Schema.json(keys);
    expect(schema.call({ a: '', b: '', c: '' }).errors().toObject()).toEqual({ a: usual, b: ['short'], c: usual });
    expect(schema.call({}).errors().toObject()).toEqual({ a: ['is missing'], b: ['absent'], c: ['is missing'] });
  });

  test('word hints, the members of a list, and form variants', () => {
    expect(textOf(resultOf(undefined, name.messages({ minSize: 'hint' }), 1).hints())).toBe('hint');
    const list = (member) => required.array(member).messages({ integer: 'list' });
    expect(read(list(t.integer), ['x'])).toBe('list');
    expect(read(list(t.integer.messages({ integer: 'member' })), ['x'])).toBe('member');
    const form = Schema.form({ a: required.value(t.number).messages({ number: 'try {{example}}' }) });
    expect(textOf(form.call({ a: 'x' }, { locale: 'de' }).errors())).toBe('try 1.234,5');
  });
});

describe('a label beside a key', () => {
  const labelled = name.label({ en: 'Company', de: 'Firma' });

  test("leads a full message, unless a catalog labels the key in the reader's language", () => {
    const messages = withOwn({ fr: { keys: { field: { label: 'Société' } } } });
    const starts = (key) => inEach(['en', 'de', 'fr'], key, messages, true).map((text) => text.split(/\s/)[0]);
    expect(starts(labelled)).toEqual(['Company', 'Firma', 'Société']);
    expect(starts(name.label('Org'))).toEqual(['Org', 'Org', 'Société']);
  });

  test("names keys in a union's text", () => {
    const union = t.either(t.object({ a: labelled }), t.object({ b: name.label('Person') }));
    expect(read(required.value(union), {})).toContain('Company is missing or Person is missing');
  });

  test('is the title in the exports', () => {
    const schema = Schema.json({ a: labelled.messages({ minSize: 'three or more' }) });
    expect(toJsonSchema(schema, { locale: 'de' }).properties.a.title).toBe('Firma');
    expect(toMarkdown(schema)).toContain('| `a` Company | yes | must be a string; three or more |');
  });
});

describe('the labels of members', () => {
  const plan = required.value(t.enum('free', 'team', 'v1.5', 'label'));
  const catalog = { keys: { field: { values: { free: 'Gratis', 'v1.5': 'Alt', label: 'Etikett' } } } };

  test('are listed, from a catalog, a file or an i18next instance', async () => {
    const i18next = createInstance();
    await i18next.init({ resources: {} });
    for (const [member, label] of Object.entries(catalog.keys.field.values)) {
      i18next.addResource('de', 'proviso', `keys.field.values.${member}`, label);
    }
    const loaded = await loadLocales(folderWith({ 'de.json': JSON.stringify(catalog) }));
    for (const options of [{ locales: { de: catalog } }, { locales: loaded }, { i18next }]) {
      const [error] = resultOf(new Messages(options), plan, 'x').errors({ locale: 'de' });
      expect(error.text).toBe('must be one of: Gratis, team, Alt, Etikett');
      expect(error.tokens.list).toEqual(['free', 'team', 'v1.5', 'label']);
    }
  });

  test('leave a nested key named values its texts', () => {
    const messages = new Messages({
      locales: { en: { keys: { a: { values: { label: 'Values', errors: { string: 'x' } } } } } },
    });
    expect(textOf(resultOf(messages, name, 1, { path: 'a.values' }).errors({ full: true }))).toBe('Values x');
  });
});
