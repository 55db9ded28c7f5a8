// `npm run test:runtimes` runs this file again with i18next 27, which needs Node 22.
import { createInstance } from 'i18next';
import Backend from 'i18next-fs-backend';
import { Messages } from 'proviso/i18n';
import de from 'proviso/locales/de';
import { required, t } from 'proviso/schema';
import { describe, expect, test, vi } from 'vitest';
import { fixtures, resultOf, say, textOf } from './support.ts';

describe("an application's instance of i18next", () => {
  async function app(catalogs = {}, options = {}) {
    const resources = Object.fromEntries(Object.entries(catalogs).map(([tag, proviso]) => [tag, { proviso }]));
    const i18next = createInstance();
    await i18next.init({ lng: 'en', resources, ...options });
    return { i18next, messages: new Messages({ i18next }) };
  }
  const two = () => ({ de: { errors: { filled: 'leer' } }, fr: { errors: { filled: 'vide' } } });

  test('lies over the given catalogs and built-in English', async () => {
    const { i18next } = await app(two(), { lng: 'de' });
    const messages = new Messages({ i18next, locales: { de } });
    expect([say(messages, 'filled'), say(messages, 'missing')]).toEqual(['leer', 'fehlt']);
    expect(say(messages, 'missing', { locale: 'fr' })).toBe('is missing');
  });

  test('gives the language, unless a reading names one', async () => {
    const { i18next, messages } = await app(two(), { lng: 'de' });
    const result = resultOf(messages, required.filled(t.string), '');
    expect(textOf(result.errors())).toBe('leer');
    await i18next.changeLanguage('fr');
    expect([textOf(result.errors()), textOf(result.errors({ locale: 'de' }))]).toEqual(['vide', 'leer']);
    expect(i18next.language).toBe('fr');
  });

  test.each([['fr'], [['fr', 'de']], [{ default: ['fr'] }]])(
    'gives the default locale by fallbackLng %j',
    async (fallbackLng) => {
      const { messages } = await app(two(), { lng: 'sv', fallbackLng });
      expect(say(messages, 'filled')).toBe('vide');
    },
  );

  test('is followed as resources come and go', async () => {
    const { i18next, messages } = await app();
    const result = resultOf(messages, required.filled(t.string), '', { path: 'address.city' });
    const read = () => textOf(result.errors());
    expect(read()).toBe('must be filled');
    i18next.addResourceBundle('en', 'proviso', { errors: { filled: 'added' } });
    expect(read()).toBe('added');
    i18next.addResource('en', 'proviso', 'keys.address.city.errors.filled', 'for the city');
    expect(read()).toBe('for the city');
    i18next.removeResourceBundle('en', 'proviso');
    expect(read()).toBe('must be filled');
  });

  test('may be initialized later, and get its resources from a backend', async () => {
    const i18next = createInstance().use(Backend);
    const messages = new Messages({ i18next });
    expect(say(messages, 'filled')).toBe('must be filled');
    const backend = { loadPath: `${fixtures}backend/{{lng}}/{{ns}}.json` };
    const ready = i18next.init({ lng: 'de', fallbackLng: false, ns: ['proviso'], backend });
    expect(say(messages, 'filled')).toBe('must be filled');
    await ready;
    expect([say(messages, 'filled'), messages.negotiate('fr')]).toEqual(['vom Backend', 'de']);
    await i18next.loadLanguages('fr');
    expect([say(messages, 'filled', { locale: 'fr' }), messages.negotiate('fr')]).toEqual(['du serveur', 'fr']);
  });

  test('keeps its settings, resources and escaping', async () => {
    const catalog = { errors: { x: '{{x}}', y: '$t(errors.x)!' } };
    const { i18next } = await app({ en: catalog }, { interpolation: { escapeValue: true, skipOnVariables: false } });
    const state = () => JSON.stringify([i18next.options, i18next.store.data, i18next.languages]);
    const before = state();
    const messages = new Messages({ i18next, locales: { de } });
    expect(say(messages, 'y', { tokens: { x: '<$t(errors.x)>' }, locale: 'de' })).toBe('<$t(errors.x)>!');
    messages.audit();
    expect(state()).toBe(before);
    expect(i18next.t('proviso:errors.x', { x: '<' })).toBe('&lt;');
  });

  test('gets one set of listeners, however many Messages read it', async () => {
    const { i18next, messages } = await app(two());
    const listeners = [vi.spyOn(i18next, 'on'), vi.spyOn(i18next.store, 'on')];
    say(messages, 'filled');
    for (let made = 0; made < 100; made++) say(new Messages({ i18next }), 'filled');
    expect(listeners.map((on) => on.mock.calls.length)).toEqual([0, 1]);
  });

  test("never sees a reader's locale or an unknown code", async () => {
    const missingKeyHandler = vi.fn();
    const { i18next, messages } = await app(
      { en: { errors: { n_one: 'one', n_other: 'other' } } },
      { saveMissing: true, missingKeyHandler },
    );
    const spies = [
      vi.spyOn(i18next, 't'),
      vi.spyOn(i18next.services.languageUtils, 'toResolveHierarchy'),
      missingKeyHandler,
    ];
    const getRule = vi.spyOn(i18next.services.pluralResolver, 'getRule');
    for (const locale of ['en-x1', 'xx', 'cimode']) {
      expect([say(messages, 'n', { locale, tokens: { count: 1 } }), say(messages, 'nope', { locale })]).toEqual([
        'one',
        'is invalid',
      ]);
    }
    for (const spy of spies) expect(spy).not.toHaveBeenCalled();
    expect(getRule.mock.calls).toEqual([['en']]);
  });

  test('may hold flat dotted keys', async () => {
    const flat = {
      'errors.minSize': 'short',
      'errors.minSize_string': 'short text',
      'errors.card.expired': 'expired',
      'keys.address.city.label': 'Town',
      'namespaces.n.keys.city.errors.filled': 'which?',
      'keys.__proto__.label': 'Proto',
    };
    const { messages } = await app({ en: flat }, { keySeparator: false });
    expect(textOf(resultOf(messages, required.value(t.string, { minSize: 2 }), '').errors())).toBe('short text');
    expect(say(messages, 'card.expired', { path: '__proto__', full: true })).toBe('Proto expired');
    expect(say(messages, 'filled', { path: 'address.city', namespace: 'n', full: true })).toBe('Town which?');
  });

  test('may nest a dotted code, and hold other things beside the texts', async () => {
    const { messages } = await app({ en: { errors: { card: { expired: 'expired' }, filled: ['a'] }, title: 'x' } });
    expect(['card.expired', 'card', 'filled'].map((code) => say(messages, code))).toEqual([
      'expired',
      'is invalid',
      'must be filled',
    ]);
  });

  test('lends its placeholder syntax and formatters to its own texts only', async () => {
    const { i18next, messages } = await app(
      { en: { errors: { x: 'got %{x, shout}' } } },
      { interpolation: { prefix: '%{', suffix: '}' } },
    );
    i18next.services.formatter.add('shout', (value) => value.toUpperCase());
    expect(say(messages, 'x', { tokens: { x: 'it' } })).toBe('got IT');
    expect(say(messages, 'gt', { tokens: { num: 1 } })).toBe('must be greater than 1');
  });
});
