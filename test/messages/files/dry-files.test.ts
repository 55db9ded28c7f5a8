import { Messages } from 'proviso/i18n';
import { loadLocales } from 'proviso/node';
import { Schema, required, t } from 'proviso/schema';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { check, fixtures, folderWith, resultOf, say, textOf } from '../support.ts';

const onUnused = (texts) => expect(texts).toEqual([]);
const messages = new Messages({ locales: await loadLocales(`${fixtures}ruby`, { onUnused }), defaultLocale: 'de' });

/** Loads the given lines from under `de:`. */
async function load(...lines) {
  let unused = [];
  const folder = folderWith({ 'errors.yml': ['de:', ...lines].join('\n  ') });
  const { de } = await loadLocales(folder, { onUnused: (texts) => (unused = texts) });
  return { de, unused: unused.map(({ line, name, reason }) => `${line} ${name}: ${reason}`) };
}

describe('a dry-validation file', () => {
  test.each([
    [t.string, undefined, 1, 'soll Text sein'],
    [t.bigint, undefined, 'x', 'soll ganzzahlig sein'],
    [t.number, { gt: 1.5 }, 1, 'liegt nicht über 1,5'],
    [t.string, { eql: 'ja' }, '', 'soll ja lauten'],
    [t.string, { includedIn: ['a', 'b'] }, '', 'kennt nur a, b'],
    [t.string, { minSize: 2 }, '', 'braucht Umfang 2'],
    [t.string, { size: 2 }, '', 'braucht 2 Zeichen'],
    [t.string, { size: [2, 3] }, '', 'braucht 2 bis 3 Zeichen'],
    [t.array(t.any), { size: 2 }, [], 'braucht 2 Einträge'],
    [t.array(t.any), { size: [2, 3] }, [], 'braucht 2 bis 3 Einträge'],
    [t.either(t.string, t.integer), undefined, true, 'soll Text sein oder auch soll ganzzahlig sein'],
  ])('words a built-in check: $3', (type, predicates, value, text) => {
    expect(check(messages, type, predicates, value)).toBe(text);
  });

  test('words missing and unknown keys, and hints', () => {
    const schema = Schema.json({ email: required.value(t.integer, { gt: 1 }) }, { messages, unknownKeys: 'reject' });
    expect(schema.call({ x: 1 }).messages().toObject()).toEqual({
      email: ['E-Mail wurde nicht gesendet', 'soll ganzzahlig sein', 'nimm mehr als 1'],
      x: ['gehört nicht hierher'],
    });
  });

  test.each([
    ['filled', {}, 'braucht einen Wert'],
    ['filled', { path: 'email' }, 'Wie erreichen wir dich?'],
    ['filled', { path: 'address.zip_code' }, 'Ohne Postleitzahl geht es nicht'],
    ['filled', { path: 'address.zipCode' }, 'Ohne Postleitzahl geht es nicht'],
    ['filled', { path: 'firstName', full: true }, 'Vorname braucht einen Wert'],
    ['filled', { namespace: 'billing' }, 'fehlt für die Rechnung'],
    ['filled', { namespace: 'billing', path: 'email' }, 'Wohin soll die Rechnung?'],
    ['overdue', { namespace: 'billing', path: 'email', full: true }, 'Rechnungsadresse ist überfällig'],
    ['billing.overdue', {}, 'ist überfällig'],
    ['domain.blocked', { path: 'email', tokens: { host: 'x.test' } }, 'x.test ist gesperrt'],
    ['closed', {}, 'Wir haben geschlossen'],
    ['not_blank', {}, 'besteht nur aus Leerraum'],
    ['too_young', { tokens: { count: 1 } }, 'ist jünger als ein Jahr'],
    ['too_young', { tokens: { count: 18 } }, 'ist jünger als 18 Jahre'],
  ])('gives %s its text for %j', (code, options, text) => {
    expect(say(messages, code, options)).toBe(text);
  });

  test.each([
    ['dry_schema: { errors: { filled?: leer } }'],
    ['my_forms: { errors: { filled?: leer } }'],
    ['errors: { filled?: leer }'],
    ['dry_validation: { errors: { filled?: { text: leer } } }'],
    ['dry_validation: { errors: { filled?: leer } }', 'errors: { format: "%{message}" }', 'date: { order: [day] }'],
  ])('may be laid out as %s', async (...lines) => {
    expect(await load(...lines)).toEqual({ de: { errors: { filled: 'leer' } }, unused: [] });
  });

  test("may keep a key's text under value, and a namespace under rules", async () => {
    const { de } = await load(
      'errors:',
      '  odd?: { value: { age: a } }',
      '  rules: { user: { rules: { age: { odd?: b } } } }',
    );
    const keys = (odd) => ({ age: { errors: { odd } } });
    expect(de).toEqual({ keys: keys('a'), namespaces: { user: { keys: keys('b') } } });
  });

  test("may word a key's range without naming the variant", async () => {
    const { de } = await load('errors: { rules: { field: { size?: "%{size_left}–%<size_right>d" } } }');
    const result = resultOf(new Messages({ locales: { de } }), required.value(t.string, { size: [2, 4] }), '');
    expect(textOf(result.errors({ locale: 'de' }))).toBe('2–4');
  });

  test('lets a second name stand in for the first', async () => {
    const { de } = await load('errors: { float?: a, inclusion?: b, uuid_v1?: c }');
    expect(de).toEqual({ errors: { number: 'a', includedIn: 'b', uuid: 'c' } });
  });

  test('has each text that finds no use reported with its line', async () => {
    const { de, unused } = await load(
      'dry_schema: { errors: { number?: alt } }',
      'dry_validation:',
      '  errors:',
      '    float?: Gleitzahl',
      '    number?: Zahl',
      '    true?: wahr',
      '    included_in?: { arg: { range: "%{list_left}" } }',
      '    format?: "%{input} passt nicht"',
      '    taken: { text: vergeben, code: 17 }',
      '    not: { empty?: voll }',
      '  filled?: verrutscht',
      'rules: { age: Alter }',
    );
    expect(de).toEqual({ errors: { number: 'Zahl', taken: 'vergeben' } });
    expect(unused).toEqual([
      '13 rules.age: it stands outside "dry_schema"',
      expect.stringMatching(/^2 number\?: number\? at .*errors\.yml:6 is used instead$/),
      expect.stringMatching(/^5 float\?: number\? at /),
      '7 true?: Proviso has no such check',
      '8 included_in?.arg.range: Proviso has no such variant',
      '9 format?: Proviso does not supply %{input}',
      '10 taken.code: a catalog holds only texts, not metadata',
      '11 not.empty?: Proviso has one text, "not", for every negated check',
      '12 filled?: it stands under neither "errors" nor "rules"',
    ]);
  });

  test('makes one process warning of them unless told otherwise', async () => {
    const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => emitWarning.mockRestore());
    await loadLocales(folderWith({ 'de.yml': 'errors:\n  true?: a\n  false?: b\n' }));
    const detail = expect.stringMatching(/de\.yml:2: true\?.*\n.*de\.yml:3: false\?/);
    expect(emitWarning.mock.calls).toEqual([
      [expect.stringContaining('not used'), { code: 'PROVISO_UNUSED_TEXT', detail }],
    ]);
  });

  test('is refused if a text is a list, or has a rival', async () => {
    await expect(load('errors:', '  filled?: [a]')).rejects.toThrow('errors.yml:3: filled? must be a string');
    await expect(load('errors:', '  format?: a', '  format: b')).rejects.toThrow(
      'errors.yml:4: errors.format has another text',
    );
  });
});
