const { exports: subpaths } = require('proviso/package.json');

const names = Object.keys(subpaths)
  .filter((subpath) => !/\*|json$/.test(subpath))
  .map((subpath) => `proviso${subpath.slice(1)}`);

test.each(names)('%s loads', (name) => {
  expect(Object.keys(require(name))).not.toEqual([]);
});

test('each locale loads as the default export of its own subpath', () => {
  const all = Object.entries(require('proviso/locales').default);
  expect(all).not.toEqual([]);
  for (const [tag, catalog] of all) expect(require(`proviso/locales/${tag}`).default).toBe(catalog);
});

test('the subpaths share one copy', () => {
  expect(require('proviso/schema').t).toBe(require('proviso').t);
  expect(require('proviso/i18n').Messages).toBe(require('proviso').Messages);
});

test.each(['never', 'always'])('a contract coerces, runs its rules and speaks German, compiled %s', async (mode) => {
  const { Contract, Messages, required, setCompileMode, t } = require('proviso');
  setCompileMode(mode);
  const messages = new Messages({ locales: { de: require('proviso/locales/de').default } });
  class Order extends Contract.params({ price: required.value(t.decimal), day: required.value(t.date) }, { messages }) {
    static {
      this.rule('price', async ({ value, key }) => value.gt(10) && key.failure('zu teuer'));
    }
  }
  const passed = await new Order().callAsync({ price: '1.50', day: '2024-01-31' });
  expect([passed.values.price.toFixed(2), passed.values.day]).toEqual(['1.50', new Date('2024-01-31')]);
  const failed = await new Order().callAsync({ price: '11' }, { locale: 'de' });
  expect(failed.errors().toObject()).toEqual({ price: ['zu teuer'], day: ['fehlt'] });
});

test('a schema is exported as JSON Schema', () => {
  const { required, t, toJsonSchema } = require('proviso');
  expect(toJsonSchema({ a: required.filled(t.string) }).properties).toEqual({ a: { type: 'string', minLength: 1 } });
});

test('the formats find their tables', () => {
  const { countryCode, iban, postalCode, vatNumber } = require('proviso/formats');
  expect(iban.parse('be68 5390 0754 7034')).toBe('BE68539007547034');
  expect(countryCode.parse('de')).toBe('DE');
  expect(postalCode('PL').parse('00950')).toBe('00-950');
  expect(vatNumber('AT').parse('u13585627')).toBe('ATU13585627');
  expect(require('proviso/phone').phone({ country: 'GB' }).parse('020 7946 0958')).toBe('+442079460958');
});

test('locale files are read', async () => {
  const { fr } = await require('proviso/node').loadLocales(`${__dirname}/../fixtures/locales/native`);
  expect(fr.errors.filled).toBe('doit être renseigné');
});

// jsdom has no Fetch API.
(typeof Request === 'undefined' ? test.skip : test)('a multipart request is read', async () => {
  const { Schema, required, t } = require('proviso');
  const body = new FormData();
  body.append('age', '20');
  const request = new Request('http://localhost/', { method: 'POST', body });
  const result = await require('proviso/web').validateRequest(
    Schema.params({ age: required.value(t.integer) }),
    request,
  );
  expect(result.unwrap()).toEqual({ age: 20 });
});
