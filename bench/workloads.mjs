// Inputs, expected outputs and the checks an adapter must pass.
//
// strip     number, negNumber, maxNumber: number; string, longString: string; boolean: boolean;
//           deeplyNested: { foo: string, num: number, bool: boolean }. No coercion.
// form      Every input value is a string. email: EMAIL; password: length 8..72;
//           passwordConfirmation: length 1..72; plan: PLANS; minSeats, maxSeats: integer 0..500;
//           budget: float >= 0; terms, newsletter: 1|true|on or 0|false -> boolean;
//           company?: length 1..100; referrerId: integer >= 1, "" -> null;
//           birthday: real YYYY-MM-DD -> Date at UTC midnight.
// order     id: integer > 0; customer: non-empty; address: { street, city, zip, country: non-empty };
//           items: [{ sku: SKU, quantity: integer > 0, price: number >= 0, note?: string }]. No coercion.
// contract  form + confirmed, ordered, hasCompany (shared.mjs).
// invalid, localized   form with the five BAD fields wrong; English and German messages.
// rotating  { form, fields }: the form of that number among FORMS (shared.mjs), each call another.
// nested    lines: 100 members { sku: SKU, quantity: integer > 0, stock: integer }, each with the rule withinStock.
// cold, first          define the form and validate once: repeatedly, and as the process's first time.
import assert from 'node:assert/strict';
import { FORMS, PLANS, toBool } from './shared.mjs';

export const N = 64;
const times = (n, f) => Array.from({ length: n }, (_, i) => f(i));
const pad = (n, width) => String(n).padStart(width, '0');
// Inputs come out of real parsers, so objects and strings are laid out as they are in a server.
const json = (value) => JSON.parse(JSON.stringify(value));
const posted = (fields) => Object.fromEntries(new URLSearchParams(String(new URLSearchParams(json(fields)))));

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

// Inputs that must be rejected: { 'dotted.path': [bad values] }, where undefined removes the key.
const spoil = (good, changes) =>
  Object.entries(changes).flatMap(([path, values]) =>
    values.map((value) => {
      const input = json(good),
        keys = path.split('.'),
        last = keys.pop();
      keys.reduce((o, k) => o[k], input)[last] = value;
      return [`${path} = ${JSON.stringify(value)}`, json(input)];
    }),
  );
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

const isTree = (v) => typeof v === 'object' && v !== null && !(v instanceof Date);
const objects = (v) => (isTree(v) ? [v, ...Object.values(v).flatMap(objects)] : []);
// An absent optional key may come back as undefined; key order and prototypes are not compared.
const plain = (v) =>
  Array.isArray(v)
    ? v.map(plain)
    : !isTree(v)
      ? v
      : Object.fromEntries(
          Object.entries(v)
            .filter(([, x]) => x !== undefined)
            .map(([k, x]) => [k, plain(x)]),
        );
const call = async (run, input) => {
  const before = JSON.stringify(input),
    result = await run(input);
  assert.equal(JSON.stringify(input), before, 'input was changed');
  return result;
};

const valid = (input, expected, rejects) => ({
  inputs: times(N, input),
  consume: (output) => output,
  async check(run) {
    for (const [i, input] of this.inputs.entries()) {
      const output = await call(run, input),
        seen = [...objects(input), ...objects(await run(input))];
      assert.deepEqual(plain(output), expected(i));
      assert(!objects(output).some((o) => seen.includes(o)), 'output is not fresh');
    }
  },
  async checkRejects(run) {
    // after timing: these odd shapes would spoil V8's type feedback
    for (const [what, input] of rejects) assert.equal(await call(run, input), undefined, `accepted ${what}`);
  },
});

const GERMAN = /ungültig|erwartet|muss|darf|nicht/i;
const errors = (german) => ({
  inputs: times(N, (i) => post(i, bad(i))),
  consume(list) {
    // charCodeAt makes V8 flatten a concatenated string, as sending it anywhere would
    for (const { path, text } of list)
      if (!path.charCodeAt(0) || !text.charCodeAt(text.length - 1)) throw Error('empty');
    return list;
  },
  async check(run) {
    for (const input of this.inputs) {
      const list = await call(run, input);
      assert.deepEqual(list.map((e) => e.path).sort(), BAD);
      for (const { text } of list) assert(text.length > 8 && GERMAN.test(text) === german, `wrong language: ${text}`);
    }
  },
});

const signUp = (rejects = []) =>
  valid(
    (i) => post(i),
    (i) => coerced(form(i)),
    [...formRejects, ...rejects],
  );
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

const lines = (i) => ({
  lines: times(100, (j) => ({ sku: `ABC-${pad(i * 100 + j, 4)}`, quantity: 1 + ((i + j) % 9), stock: 10 + j })),
});

export const workloads = {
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
  form: signUp(),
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
  invalid: errors(false),
  localized: errors(true),
  contract: signUp(spoil(post(2), { passwordConfirmation: ['something-else'], maxSeats: ['1'], company: [undefined] })),
  rotating: valid(rotating, (i) => fieldsOf(i, 1), rotatingRejects),
  nested: valid(
    (i) => json(lines(i)),
    lines,
    spoil(lines(0), { 'lines.99.sku': ['abc'], 'lines.99.quantity': [0, 999], 'lines.0.stock': [0, 1.5] }),
  ),
  cold: signUp(),
  first: signUp(),
};
