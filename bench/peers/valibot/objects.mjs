// JSON objects and forms.
import * as v from 'valibot';
import { rotate, EMAIL, PLANS, SKU, confirmed, hasCompany, ordered, toBool, toDate } from '../../shared.mjs';

const formSchema = () => {
  const sized = (min, max) => v.pipe(v.string(), v.minLength(min), v.maxLength(max));
  const numeric = v.transform((s) => (s === '' ? null : +s)); // v.toNumber reads "" as 0
  const seats = v.pipe(v.string(), numeric, v.number(), v.integer(), v.minValue(0), v.maxValue(500));
  const bool = v.pipe(v.unknown(), v.transform(toBool), v.boolean());
  return v.object({
    email: v.pipe(v.string(), v.regex(EMAIL)),
    password: sized(8, 72),
    passwordConfirmation: sized(1, 72),
    plan: v.picklist(PLANS),
    minSeats: seats,
    maxSeats: seats,
    budget: v.pipe(v.string(), numeric, v.number(), v.minValue(0)),
    terms: bool,
    newsletter: bool,
    company: v.optional(sized(1, 100)),
    referrerId: v.pipe(v.string(), numeric, v.nullable(v.pipe(v.number(), v.integer(), v.minValue(1)))),
    birthday: v.pipe(v.string(), v.transform(toDate), v.date()), // v.isoDate accepts 2023-02-29
  });
};

export const output = (schema) => (input) => {
  const result = v.safeParse(schema, input);
  return result.success ? result.output : undefined;
};
export const errors = (schema, config) => (input) =>
  v.safeParse(schema, input, config).issues.map((e) => ({ path: e.path[0].key, text: e.message }));

export const strip = () =>
  output(
    v.object({
      number: v.number(),
      negNumber: v.number(),
      maxNumber: v.number(),
      string: v.string(),
      longString: v.string(),
      boolean: v.boolean(),
      deeplyNested: v.object({ foo: v.string(), num: v.number(), bool: v.boolean() }),
    }),
  );
export const form = () => output(formSchema());
export const order = () => {
  const filled = v.pipe(v.string(), v.nonEmpty()),
    positive = v.pipe(v.number(), v.integer(), v.minValue(1));
  return output(
    v.object({
      id: positive,
      customer: filled,
      address: v.object({ street: filled, city: filled, zip: filled, country: filled }),
      items: v.array(
        v.object({
          sku: v.pipe(v.string(), v.regex(SKU)),
          quantity: positive,
          price: v.pipe(v.number(), v.minValue(0)),
          note: v.optional(v.string()),
        }),
      ),
    }),
  );
};
export const contract = () =>
  output(
    v.pipe(
      formSchema(),
      v.forward(v.check(confirmed, 'must match'), ['passwordConfirmation']),
      v.forward(v.check(ordered, 'must not be below minSeats'), ['maxSeats']),
      v.forward(v.check(hasCompany, 'is required'), ['company']),
    ),
  );
export const invalid = () => errors(formSchema());
export const localized = async () => {
  for (const name of ['schema', 'regex', 'minLength', 'maxValue']) await import(`@valibot/i18n/de/${name}`);
  return errors(formSchema(), { lang: 'de' });
};
export const cold = form;

export const rotating = () => {
  const number = (...checks) =>
    v.pipe(
      v.string(),
      v.transform((s) => (s === '' ? null : +s)),
      v.number(),
      v.minValue(0),
      ...checks,
    );
  return rotate(
    {
      text: (max) => v.pipe(v.string(), v.minLength(1), v.maxLength(max)),
      integer: (max) => number(v.integer(), v.maxValue(max)),
      number: () => number(),
      boolean: () => v.pipe(v.unknown(), v.transform(toBool), v.boolean()),
      choice: () => v.picklist(PLANS),
      date: () => v.pipe(v.string(), v.transform(toDate), v.date()),
    },
    (keys, { high, holds }) => output(v.pipe(v.object(keys), v.forward(v.check(holds, 'is too low'), [high]))),
  );
};
