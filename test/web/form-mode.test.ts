import { isDeepStrictEqual } from 'node:util';
import { Contract, DefinitionError, Messages, Schema, optional, required, t } from 'proviso';
import * as forExpress from 'proviso/express';
import * as forFastify from 'proviso/fastify';
import * as forHono from 'proviso/hono';
import de from 'proviso/locales/de';
import { problem, validateRequest } from 'proviso/web';
import { describe, expect, test } from 'vitest';
import { form, json, multipart, send, summary } from './support/requests.ts';
import { MIDDLEWARE, PARSED, UNREAD, start } from './support/servers.ts';

const messages = new Messages({ locales: { de } });
const asking = (languages) => ({ 'accept-language': languages });
const headerOf = (from, name) => (from.req?.header ? from.req.header(name) : from.headers[name]);
const posted = (body, headers = {}) =>
  new Request('http://localhost/', { method: 'POST', body: new URLSearchParams(body), headers });

const Order = Schema.form(
  {
    price: optional.value(t.number),
    day: optional.value(t.date),
    at: optional.value(t.dateTime),
    gift: required.value(t.checkbox),
    photo: optional.value(t.file),
  },
  { messages, timeZone: 'Europe/Berlin' },
);

class Cart extends Contract.form(
  { orderLines: required.array({ unitCount: required.value(t.integer) }) },
  { inputKeys: 'snake_case' },
) {
  static {
    this.rule('orderLines.*.unitCount', ({ value, key }) => {
      if (value > 5) key.failure({ code: 'soldOut', text: 'is sold out', meta: { left: 5n } });
    });
  }
}
const CART = 'order_lines[3][unit_count]=x&order_lines[7][unit_count]=9';

describe.each(Object.entries({ ...UNREAD, ...PARSED }))('%s', (_, way) => {
  test("reads a form in the reader's region, and answers in the loaded language", async () => {
    await using server = await start(way, Order);
    const answer = (request) => send(`${server.url}/things`, request);
    expect(summary(await answer(form("price=1'234.5&day=+&at=", asking('de-CH,de;q=0.9'))))).toEqual([
      200,
      { price: 1234.5, gift: false },
    ]);
    expect(summary(await answer(json({ price: '1.234,5', gift: true }, asking('de'))))).toEqual([
      200,
      { price: 1234.5, gift: true },
    ]);
    const refusal = await answer(form('price=x', asking('de-CH')));
    expect([refusal.status, refusal.headers['content-language']]).toEqual([422, 'de']);
  });
});

describe.each(Object.entries(UNREAD))('%s', (_, way) => {
  test('takes a multipart form in which nothing was entered', async () => {
    await using server = await start(way, Order);
    const untouched = multipart(['price', ''], ['day', ' '], ['photo', '', '', 'application/octet-stream']);
    expect(summary(await send(`${server.url}/things`, untouched))).toEqual([200, { gift: false }]);
  });

  test('refuses a body in the words of form mode', async () => {
    await using server = await start(way, Order, { maxBodyBytes: 2000 });
    const { status, text } = await send(`${server.url}/things`, form('x'.repeat(2001)));
    expect([status, JSON.parse(text).errors[0].detail]).toEqual([413, expect.stringMatching(/^the form is too large/)]);
  });
});

describe.each(Object.entries(MIDDLEWARE))('safeParams in %s', (_, way) => {
  class Meeting extends Contract.form(Order) {}

  test.each([
    ['a schema', Order],
    ['a contract', new Meeting()],
  ])('asks a function for the time zone of %s', async (_name, validator) => {
    await using server = await start(way, validator, { timeZone: async (request) => headerOf(request, 'x-zone') });
    const at = async (headers) => summary(await send(`${server.url}/things`, form('at=2024-07-01T09:30', headers)));
    expect(await at({ 'x-zone': 'Asia/Kolkata' })).toEqual([200, { at: '2024-07-01T04:00:00.000Z', gift: false }]);
    expect(await at({})).toEqual([200, { at: '2024-07-01T07:30:00.000Z', gift: false }]);
    expect(await at({ 'x-zone': 'Mars/Olympus' })).toEqual([422, ['#/at unknownTimeZone']]);
  });

  test.each([
    [{}, [['#/orderLines/0/unitCount'], ['#/orderLines/1/unitCount']]],
    [{ paths: 'input' }, [['#/order_lines/3/unit_count'], ['#/order_lines/7/unit_count']]],
    [{ meta: true }, [['#/orderLines/0/unitCount'], ['#/orderLines/1/unitCount', { left: '5' }]]],
  ])('shapes the problem response by %j', async (options, expected) => {
    await using server = await start(way, new Cart(), options);
    const { errors } = JSON.parse((await send(`${server.url}/things`, form(CART))).text);
    expect(errors.map(({ pointer, meta }) => (meta ? [pointer, meta] : [pointer]))).toEqual(expected);
  });
});

test.each([forExpress, forFastify, forHono])('safeParams refuses wrong options ahead of any request %#', (adapter) => {
  expect(() => adapter.safeParams(Order, { timeZone: 'UTC' })).toThrow('timeZone must be a function');
  expect(() => adapter.safeParams(Order, { paths: 'sent' })).toThrow(DefinitionError);
});

describe("the reader's locale", () => {
  const keys = {
    swiss: optional.value(t.number),
    comma: optional.value(t.number),
    point: optional.value(t.integer),
    day: optional.value(t.date),
    month: optional.value(t.date),
  };
  const input = { swiss: "1'234.5", comma: '1,5', point: '1.500', day: '03/04/2024', month: '15. Jänner 2024' };
  const LOCALES = ['de', 'de-AT', 'de-CH', 'en', 'en-GB'];

  /** Each of these locales reads the input in a way of its own, by which it is known. */
  async function localeFor(header, config) {
    const schema = Schema.form(keys, config);
    const { values } = await validateRequest(schema, posted(input, header === undefined ? {} : asking(header)));
    return LOCALES.filter((locale) => isDeepStrictEqual(schema.call(input, { locale }).values, values)).join();
  }

  test.each([
    ['de-CH', 'de-CH'],
    ['DE-ch', 'de-CH'],
    ['de;q=0.8, de-AT', 'de-AT'],
    ['de, de-AT;q=0.9', 'de'],
    ['fr-CH, de-CH;q=0.9, en;q=0.8', 'de-CH'],
    ['de-CH;q=0, de;q=0.5', 'de'],
    ['de-CH-u-nu-arab', 'de-CH'],
    ['en-GB, de;q=0.9', 'en-GB'],
    ['fr-CH', 'en'],
    ['*', 'en'],
    [';;,=', 'en'],
    [undefined, 'en'],
  ])('for Accept-Language %s is %s', async (header, expected) => {
    expect(await localeFor(header, { messages })).toBe(expected);
  });

  test('keeps an English region without any messages', async () => {
    expect([await localeFor('en-GB'), await localeFor('de-CH')]).toEqual(['en-GB', 'en']);
    const day = Schema.form({ day: required.value(t.date) });
    const result = await validateRequest(day, posted('day=03/04/2024', asking('en-GB')));
    expect(result.values).toEqual({ day: new Date('2024-04-03') });
  });

  test('is the whole default locale for a reader whose language is not served', async () => {
    const swiss = new Messages({ locales: { de }, defaultLocale: 'de-CH' });
    expect([await localeFor('fr', { messages: swiss }), swiss.negotiate('fr')]).toEqual(['de-CH', 'de']);
  });

  test('stays the loaded one in params mode, unless a value is pinned to form mode', async () => {
    const read = (type, text) =>
      validateRequest(
        Schema.params({ v: required.value(type, { lteq: 2000.5 }) }, { messages }),
        posted({ v: text }, asking('de-CH')),
      );
    expect([...(await read(t.number, '3000')).errors()][0].text).toMatch(/2\.?000,5/);
    expect((await read(t.form.number, "1'234.5")).values).toEqual({ v: 1234.5 });
  });

  test('is not shared between a params schema and the form that is made of it', async () => {
    const params = Schema.params({ day: required.value(t.date) });
    const read = async (schema) => (await validateRequest(schema, posted('day=03/04/2024', asking('en-GB')))).success;
    expect([await read(params), await read(Schema.form(params))]).toEqual([false, true]);
  });
});

test('validateRequest takes a locale and a time zone', async () => {
  const options = { locale: 'en-US', timeZone: 'America/New_York' };
  const result = await validateRequest(Order, posted('at=7/1/2024 9am', asking('de')), options);
  expect(result.values.at).toEqual(new Date('2024-07-01T13:00Z'));
});

test('problem gives paths as they were sent, and meta', async () => {
  const result = await validateRequest(new Cart(), posted(CART));
  const { errors } = await problem(result, { paths: 'input', meta: true }).json();
  expect(errors).toEqual([
    { pointer: '#/order_lines/3/unit_count', code: 'integer', detail: expect.any(String) },
    { pointer: '#/order_lines/7/unit_count', code: 'soldOut', detail: 'is sold out', meta: { left: '5' } },
  ]);
});
