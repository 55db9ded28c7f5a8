// Posted forms, whose values are all text.
//
// form      Every input value is a string. email: EMAIL; password: length 8..72;
//           passwordConfirmation: length 1..72; plan: PLANS; minSeats, maxSeats: integer 0..500;
//           budget: float >= 0; terms, newsletter: 1|true|on or 0|false -> boolean;
//           company?: length 1..100; referrerId: integer >= 1, "" -> null;
//           birthday: real YYYY-MM-DD -> Date at UTC midnight.
// typed     The same form in Proviso's form mode, timed beside its own `form`.
// contract  form + confirmed, ordered, hasCompany (shared.mjs).
// invalid, localized   form with the five BAD fields wrong; English and German messages.
// rotating  { form, fields }: the form of that number among FORMS (shared.mjs), each call another.
// cold, first          define the form and validate once: repeatedly, and as the process's first time.
// query     URLSearchParams with the names lines[0].sku and so on. customer: non-empty; express: "on" -> true;
//           address: { city, zip: non-empty }; lines: 10 of { sku: SKU, quantity: integer > 0, price: number >= 0 }.
import assert from 'node:assert/strict';
import { FORMS, PLANS, toBool } from '../shared.mjs';
import { failing, valid } from './checks.mjs';
import { json, pad, posted, spoil, times } from './inputs.mjs';

const BOOLS = ['1', '0', 'true', 'false', 'on'];
const form = (i) => ({
  email: `user${i}@example.com`,
  password: `correct-horse-${i}`,
  passwordConfirmation: `correct-horse-${i}`,
  plan: PLANS[i % 3],
  minSeats: `${i}`,
  maxSeats: `${i * 7}`,
  budget: `${i * 13}.${pad(i + 11, 2)}`,
  terms: BOOLS[i % 5],
  newsletter: BOOLS[(i * 3 + 1) % 5],
  ...((i % 3 === 2 || i % 2 === 0) && { company: `Company ${i}` }),
  referrerId: i % 4 === 1 ? '' : `${1000 + i}`,
  birthday: i ? `${1940 + i}-${pad(1 + (i % 12), 2)}-${pad(1 + (i % 28), 2)}` : '2000-02-29',
});
const post = (i, change) => posted({ _csrf: `token-${i}`, ...form(i), commit: 'Sign up', ...change });
const coerced = (f) => ({
  ...f,
  minSeats: +f.minSeats,
  maxSeats: +f.maxSeats,
  budget: +f.budget,
  terms: toBool(f.terms),
  newsletter: toBool(f.newsletter),
  referrerId: f.referrerId ? +f.referrerId : null,
  birthday: new Date(f.birthday),
});
const bad = (i) => ({
  email: `user${i}.example.com`,
  password: `pw${i}`,
  plan: `gold${i}`,
  minSeats: `abc${i}`,
  maxSeats: `${501 + i}`,
});
const BAD = Object.keys(bad(0)).sort();

const notInt = ['abc', '1.5', '', '-1', '501', undefined],
  notBool = ['maybe', '', undefined];
const formRejects = spoil(post(0), {
  email: ['', 'a@b', undefined],
  password: ['short', 'x'.repeat(73)],
  passwordConfirmation: ['', 'x'.repeat(73)],
  plan: ['gold', ''],
  minSeats: notInt,
  maxSeats: notInt,
  budget: ['abc', '', '-0.5'],
  terms: notBool,
  newsletter: notBool,
  company: ['', 'x'.repeat(101)],
  referrerId: ['abc', '1.5', '0'],
  birthday: ['2023-02-29', '1900-02-29', '2024-04-31', '2024-13-01', '', undefined],
});

const GERMAN = /ungültig|erwartet|muss|darf|nicht/i;
const errors = (german) =>
  failing(
    (i) => post(i, bad(i)),
    (list) => {
      assert.deepEqual(list.map((e) => e.path).sort(), BAD);
      for (const { text } of list) assert(text.length > 8 && GERMAN.test(text) === german, `wrong language: ${text}`);
    },
  );

const signUp = (rejects = formRejects) =>
  valid(
    (i) => post(i),
    (i) => coerced(form(i)),
    rejects,
  );
// Form mode reads a blank optional field as one that was not sent.
const typedRejects = formRejects.filter(([, input]) => input.company !== '');
const contractRejects = spoil(post(2), {
  passwordConfirmation: ['something-else'],
  maxSeats: ['1'],
  company: [undefined],
});

// Each kind's text, its value, and a text that is not of the kind.
const FIELDS = {
  text: (n) => [`text ${n}`, `text ${n}`, ''],
  integer: (n) => [`${n}`, n, '1.5'],
  number: (n) => [`${n}.25`, n + 0.25, 'abc'],
  boolean: (n) => [BOOLS[n % 5], toBool(BOOLS[n % 5]), 'maybe'],
  choice: (n) => [PLANS[n % 3], PLANS[n % 3], 'gold'],
  date: (n) => [`${1940 + n}-03-14`, new Date(`${1940 + n}-03-14`), '2023-02-29'],
};
const fieldsOf = (i, side) =>
  Object.fromEntries(FORMS[i % FORMS.length].fields.map(({ name, kind }, at) => [name, FIELDS[kind](i + at)[side]]));
const rotating = (i) => ({ form: i % FORMS.length, fields: posted(fieldsOf(i, 0)) });
const rotatingRejects = FORMS.flatMap(({ high }, i) => [
  ...spoil(
    rotating(i),
    Object.fromEntries(Object.entries(fieldsOf(i, 2)).map(([name, text]) => [`fields.${name}`, [text]])),
  ),
  ...spoil(rotating(i), { [`fields.${high}`]: ['0'] }),
]);

const basket = (i) => ({
  customer: `Customer ${i}`,
  express: true,
  address: { city: `City ${i}`, zip: pad(i * 997, 5) },
  lines: times(10, (j) => ({ sku: `ABC-${pad(i * 10 + j, 4)}`, quantity: 1 + ((i + j) % 9), price: i + j + 0.25 })),
});
const basketFields = ({ customer, address, lines }) => ({
  customer,
  express: 'on',
  'address.city': address.city,
  'address.zip': address.zip,
  ...Object.fromEntries(
    lines.flatMap((line, j) => Object.entries(line).map(([key, value]) => [`lines[${j}].${key}`, value])),
  ),
});
const query = (i, change) =>
  new URLSearchParams(String(new URLSearchParams(json({ ...basketFields(basket(i)), commit: 'Order', ...change }))));
const queryRejects = Object.entries({
  customer: ['', undefined],
  express: ['maybe'],
  'address.zip': ['', undefined],
  'lines[0].sku': ['abc', undefined],
  'lines[9].quantity': ['0', '1.5', 'abc', ''],
  'lines[9].price': ['-1', 'abc', ''],
}).flatMap(([name, texts]) => texts.map((text) => [`${name} = ${text}`, query(0, { [name]: text })]));

export const formWorkloads = {
  form: signUp(),
  typed: { ...signUp(typedRejects), baseline: 'form' },
  invalid: errors(false),
  localized: errors(true),
  contract: signUp([...formRejects, ...contractRejects]),
  rotating: valid(rotating, (i) => fieldsOf(i, 1), rotatingRejects),
  query: valid((i) => query(i), basket, queryRejects),
  cold: signUp(),
  first: signUp(),
};
