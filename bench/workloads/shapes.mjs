// JSON that is more than objects and lists. No coercion, and unknown keys are dropped.
//
// variant  events: 50 members, told apart by `type`. view: { path: non-empty }; click: { x, y: integer };
//          search: { term: non-empty, hits: integer >= 0 }; purchase: { sku: SKU, amount: number >= 0 }.
// either   cells: 100 members, each a number, a string or null.
// tree     { id: integer > 0, name: non-empty, children: [tree] }, of 40 nodes on four levels.
// record   stock: 50 keys of any text, which differ between inputs, each with { quantity: integer >= 0, price: number >= 0,
//          active: boolean }.
// trimmed  Eight texts, about half of them with white space around them, which are trimmed and then checked.
//          email: EMAIL; firstName, lastName, company, street, city, zip: length 1..100; message: length 1..2000.
import { valid } from './checks.mjs';
import { json, pad, spoil, times } from './inputs.mjs';

const EVENTS = [
  (n) => ({ type: 'view', path: `/products/${n}` }),
  (n) => ({ type: 'click', x: n * 7, y: n * 3 }),
  (n) => ({ type: 'search', term: `term ${n}`, hits: n % 40 }),
  (n) => ({ type: 'purchase', sku: `ABC-${pad(n, 4)}`, amount: n + 0.99 }),
];
const events = (i, extra) => ({
  events: times(50, (j) => ({ ...EVENTS[(i + j + (j >> 2)) % 4](i + j), ...(j % 5 === 0 && extra) })),
});

const CELLS = [(n) => n, (n) => `cell ${n}`, () => null, (n) => n + 0.5, (n) => `${n}`];
const cells = (i) => ({ cells: times(100, (j) => CELLS[(i + j + (j >> 3)) % 5](i + j)) });

const category = (id, levels, extra) => ({
  id,
  name: `Category ${id}`,
  ...extra,
  children: levels > 1 ? times(3, (j) => category(id * 3 + j, levels - 1, extra)) : [],
});
const tree = (i, extra) => category(1 + i, 4, extra);

const stock = (i, extra) => ({
  stock: Object.fromEntries(
    times(50, (j) => [
      `ABC-${pad(i * 7 + j, 4)}`,
      { quantity: i + j, price: j + 0.99, active: j % 3 > 0, ...(j % 5 === 0 && extra) },
    ]),
  ),
});

const enquiry = (i) => ({
  firstName: `First ${i}`,
  lastName: `Last ${i}`,
  email: `user${i}@example.com`,
  company: `Company ${i}`,
  street: `${i} Main Street`,
  city: `City ${i}`,
  zip: pad(i * 997, 5),
  message: `Please send me an offer for ${i} seats, with the terms for a year.`,
});
const SPACINGS = [(text) => text, (text) => `${text} `, (text) => text, (text) => `  ${text}\n`];
const untrimmed = (i) =>
  Object.fromEntries(Object.entries(enquiry(i)).map(([key, text], at) => [key, SPACINGS[(i + at) % 4](text)]));

/** `make(i, extra)` puts the unknown keys `extra` into its objects. */
const stripped = (make, changes) =>
  valid(
    (i) => json(make(i, { extra: 'x' })),
    (i) => make(i),
    spoil(make(0), changes),
  );

export const shapeWorkloads = {
  variant: stripped(events, {
    'events.0.type': ['scroll', 'click', undefined],
    'events.0.path': [''],
    'events.1.x': [1.5, '1'],
    'events.2.hits': [-1],
    'events.3.sku': ['abc'],
    'events.3.amount': [-1],
    'events.49': [null, 'view'],
  }),
  either: valid(
    (i) => json(cells(i)),
    cells,
    spoil(cells(0), { cells: [null, {}], 'cells.0': [true], 'cells.99': [false, {}, [1]] }),
  ),
  tree: stripped(tree, {
    id: [0, '1'],
    'children.1': [null],
    'children.2.children.2.children.2.name': ['', undefined],
    'children.2.children.2.children.2.children': [{}, [{}], undefined],
  }),
  record: stripped(stock, {
    stock: [null, 'none'],
    'stock.ABC-0000': [null],
    'stock.ABC-0049.quantity': [-1, 1.5, undefined],
    'stock.ABC-0049.price': [-1, '1'],
    'stock.ABC-0049.active': [1],
  }),
  trimmed: valid(
    (i) => json(untrimmed(i)),
    enquiry,
    spoil(enquiry(0), {
      firstName: ['', '  ', 1, undefined],
      email: [' a@b '],
      city: ['x'.repeat(101)],
      message: ['\n', null, 'x'.repeat(2001)],
    }),
  ),
};
