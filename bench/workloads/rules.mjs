// JSON with rules, which shared.mjs holds.
//
// standard    A booking through `~standard.validate`, which is read on each call. guest: length 1..100; email: EMAIL;
//             room: ROOMS; adults: integer 1..8; children: integer 0..8; beds: integer 1..8; nights: integer 1..30;
//             breakfast: boolean; voucher?: string. Its rules are the three BOOKING_RULES.
// async       The booking, with the further rule mayBook, which is async.
// ruleErrors  A booking that breaks all three rules, and their texts.
// wildcard    rows: 100 members { sku: SKU, quantity: integer > 0, price: number >= 0 }, and one rule, fillsBoxes,
//             for the quantity of each.
// nested      lines: 100 members { sku: SKU, quantity: integer > 0, stock: integer }, each with the rule withinStock.
import assert from 'node:assert/strict';
import { BOOKING_RULES, ROOMS } from '../shared.mjs';
import { failing, valid } from './checks.mjs';
import { json, pad, spoil, times } from './inputs.mjs';

const booking = (i) => ({
  guest: `Guest ${i}`,
  email: `guest${i}@example.com`,
  room: ROOMS[i % 3],
  adults: 1 + (i % 2),
  children: i % 3,
  beds: 4 + (i % 3),
  nights: 2 + (i % 12),
  breakfast: i % 2 === 0,
  ...(i % 3 === 0 && { voucher: `WINTER-${i}` }),
});
const sentBooking = (i, change) => json({ ...booking(i), source: 'app', ...change });
const bookingRejects = spoil(booking(2), {
  guest: ['', 'x'.repeat(101), undefined],
  email: ['a@b', 1],
  room: ['attic'],
  adults: [0, 1.5, '1'],
  children: [-1],
  beds: [9, 2],
  nights: [31, 1],
  breakfast: ['true'],
  voucher: [1, 'WINTER'],
});
const bookings = (rejects) => valid((i) => sentBooking(i), booking, rejects);

const againstAllRules = { room: 'suite', adults: 3, beds: 2, nights: 1, voucher: 'WINTER' };
const byPath = (a, b) => a.path.localeCompare(b.path);
const ruleErrors = Object.entries(BOOKING_RULES)
  .map(([path, { text }]) => ({ path, text }))
  .sort(byPath);

const rows = (i) => ({
  rows: times(100, (j) => ({ sku: `ABC-${pad(i * 100 + j, 4)}`, quantity: 6 * (1 + ((i + j) % 9)), price: j + 0.99 })),
});
const lines = (i) => ({
  lines: times(100, (j) => ({ sku: `ABC-${pad(i * 100 + j, 4)}`, quantity: 1 + ((i + j) % 9), stock: 10 + j })),
});

export const ruleWorkloads = {
  standard: bookings(bookingRejects),
  async: bookings([...bookingRejects, ...spoil(booking(2), { email: ['barred@example.com'] })]),
  ruleErrors: failing(
    (i) => sentBooking(i, againstAllRules),
    (list) => assert.deepEqual(list.toSorted(byPath), ruleErrors),
  ),
  wildcard: valid(
    (i) => json(rows(i)),
    rows,
    spoil(rows(0), {
      'rows.0.quantity': [7],
      'rows.99.quantity': [0, 7, '6'],
      'rows.99.sku': ['abc'],
      'rows.50.price': [-1],
    }),
  ),
  nested: valid(
    (i) => json(lines(i)),
    lines,
    spoil(lines(0), { 'lines.99.sku': ['abc'], 'lines.99.quantity': [0, 999], 'lines.0.stock': [0, 1.5] }),
  ),
};
