import { afterAll, beforeAll, expect, test } from 'vitest';
import { accepts, expectValid, problemOf } from '../openapi/support.ts';
import { startApiExample } from '../support/api-example.ts';
import { node } from '../support/process.ts';
import { shopAt } from './client.ts';

let service, shop, document;
beforeAll(async () => {
  service = await startApiExample();
  shop = shopAt(service.url);
  document = await (await fetch(`${service.url}/openapi.json`)).json();
});
afterAll(() => service.stop());

const pickup = { method: 'pickup' };

test('the document is valid', () => expectValid(document));

test('the client compiles against the types that are generated from it', async () => {
  expect(await node(['test/api-client/generate.mjs', `${service.url}/openapi.json`])).toMatchObject({
    code: 0,
    stderr: '',
  });
  const tsc = 'test/api-client/node_modules/typescript/bin/tsc';
  expect(await node([tsc, '-p', 'test/api-client'])).toMatchObject({ code: 0, stdout: '' });
});

test('a query is coerced and checked', async () => {
  expect(await shop.namesOf('TEA')).toEqual(['Teapot', 'Green tea']);
  expect(await shop.namesOf('tea', 1)).toEqual(['Teapot']);
  expect(await shop.namesOf('\0', 0)).toEqual(['#/text format', '#/limit gteq']);
});

test('a null price stays null, and a long one keeps its digits', async () => {
  expect(await shop.add('CUP-1', null)).toEqual({ sku: 'CUP-1', name: 'Cup', price: null, stock: 0 });
  expect(await shop.add('CUP-2', '12345678901234567.8912')).toMatchObject({ price: '12345678901234567.8912' });
});

test("a rule asks the database, and fails in the reader's language", async () => {
  expect(await shopAt(service.url, 'de-AT').add('TEA-1', '1')).toEqual([
    { pointer: '#/sku', code: 'taken', detail: 'ist schon vergeben' },
  ]);
});

test('an upload is checked', async () => {
  const png = new Blob(['PNG'], { type: 'image/png' });
  expect([await shop.setPhoto('TEA-1', png), await shop.setPhoto('TEA-9', png)]).toEqual([204, 404]);
  expect(await shop.setPhoto('tea', new Blob(['text'], { type: 'text/plain' }))).toEqual(['format', 'mimeType']);
});

test('an order takes stock, and one that asks too much is told what is left', async () => {
  const lines = [
    { sku: 'POT-1', quantity: 1 },
    { sku: 'TEA-1', quantity: 2 },
  ];
  expect(await shop.order(lines, { method: 'post', street: 'A 1', city: 'Ulm' })).toBe('41.00');
  expect(
    await shop.order(
      [
        { sku: 'POT-1', quantity: 2 },
        { sku: 'AAA-1', quantity: 1 },
      ],
      pickup,
    ),
  ).toEqual(['must be at most 1, which is all we have', '#/lines/1/sku notForSale']);
});

test('of two orders for the same stock, one is refused', async () => {
  const totals = await Promise.all([1, 2].map(() => shop.order([{ sku: 'TEA-1', quantity: 10 }], pickup)));
  expect(totals.filter((total) => total === '45.00')).toHaveLength(1);
});

test('what the types refuse, the service refuses', async () => {
  expect(await shop.mistakes()).toEqual(['#/price', '#/delivery/street', '#/limit']);
});

test.each([
  [400, 'application/json', '{'],
  [413, 'application/json', ' '.repeat(2 ** 20 + 1)],
  [415, 'text/plain', 'tea'],
  [422, 'application/json', '{ "lines": [{ "sku": "AAA-1", "quantity": 1 }] }'],
])('the %i is as the document describes it', async (status, type, body) => {
  const response = await fetch(`${service.url}/orders`, { method: 'POST', body, headers: { 'content-type': type } });
  const isDescribed = accepts(document, problemOf(document.paths['/orders'].post.responses[status]));
  expect([response.status, isDescribed(await response.json())]).toEqual([status, true]);
});
