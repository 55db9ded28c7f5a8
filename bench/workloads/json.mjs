// Plain JSON objects.
//
// strip     number, negNumber, maxNumber: number; string, longString: string; boolean: boolean;
//           deeplyNested: { foo: string, num: number, bool: boolean }. No coercion.
// order     id: integer > 0; customer: non-empty; address: { street, city, zip, country: non-empty };
//           items: [{ sku: SKU, quantity: integer > 0, price: number >= 0, note?: string }]. No coercion.
import { valid } from './checks.mjs';
import { json, pad, spoil, times } from './inputs.mjs';

const strip = (i, extra) => ({
  number: i,
  negNumber: -1 - i,
  maxNumber: Number.MAX_VALUE,
  string: `string ${i}`,
  ...extra,
  longString: `Lorem ipsum dolor sit amet ${i}. `.repeat(40),
  boolean: i % 2 === 0,
  deeplyNested: { foo: `bar ${i}`, num: i, bool: i % 3 === 0, ...extra },
});

const order = (i, extra) => ({
  id: 1000 + i,
  customer: `Customer ${i}`,
  ...extra,
  address: { street: `${i} Main Street`, city: `City ${i}`, zip: pad(i * 997, 5), country: 'DE', ...extra },
  items: times(20, (j) => ({
    sku: `ABC-${pad(i * 20 + j, 4)}`,
    quantity: 1 + ((i + j) % 9),
    price: i + j + 0.99,
    ...((i + j) % 3 === 0 && { note: `note ${j}` }),
    ...(j % 4 === 0 && extra),
  })),
});

export const jsonWorkloads = {
  strip: valid(
    (i) => json(strip(i, { extra: 'x' })),
    (i) => strip(i),
    spoil(strip(0), {
      number: ['1', undefined],
      negNumber: ['1'],
      maxNumber: [null],
      string: [1],
      longString: [1],
      boolean: ['true'],
      deeplyNested: [null],
      'deeplyNested.foo': [1],
      'deeplyNested.num': ['1'],
      'deeplyNested.bool': [0],
    }),
  ),
  order: valid(
    (i) => json(order(i, { extra: 'x' })),
    (i) => order(i),
    spoil(order(0), {
      id: [0, 1.5, '1'],
      customer: [''],
      address: [null],
      'address.street': [''],
      'address.city': ['', undefined],
      'address.zip': [1],
      'address.country': [''],
      items: [{}],
      'items.19': [null],
      'items.19.sku': ['abc'],
      'items.19.quantity': [0, 1.5, '1'],
      'items.19.price': [-1, '1'],
      'items.19.note': [1],
    }),
  ),
};
