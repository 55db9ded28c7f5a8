// JSON objects and forms.
import * as S from 'sury';
import { rotate, EMAIL, PLANS, SKU, confirmed, hasCompany, ordered, toBool } from '../../shared.mjs';

const formSchema = () => {
  const sized = (min, max) => S.string.with(S.minLength, min).with(S.maxLength, max);
  const from = (schema, decode) => S.string.with(S.to, schema, { decode, encode: 'never' });
  const seats = S.string.with(S.to, S.integer.with(S.gte, 0).with(S.lte, 500)),
    bool = from(S.boolean, toBool);
  return S.schema({
    email: S.string.with(S.pattern, EMAIL),
    password: sized(8, 72),
    passwordConfirmation: sized(1, 72),
    plan: S.union(PLANS),
    minSeats: seats,
    maxSeats: seats,
    budget: S.string.with(S.to, S.number.with(S.gte, 0)),
    terms: bool,
    newsletter: bool,
    company: S.optional(sized(1, 100)),
    referrerId: from(S.nullable(S.integer.with(S.gte, 1)), (s) => (s === '' ? null : +s)), // S.env would write to the input
    birthday: S.isoDate.with(S.to, S.date),
  });
};

export const output = (schema) => {
  const parse = S.parseAsResult(schema);
  return (input) => parse(input).value;
};

export const strip = () =>
  output(
    S.schema({
      number: S.number,
      negNumber: S.number,
      maxNumber: S.number,
      string: S.string,
      longString: S.string,
      boolean: S.boolean,
      deeplyNested: { foo: S.string, num: S.number, bool: S.boolean },
    }),
  );
export const form = () => output(formSchema());
export const order = () => {
  const filled = S.string.with(S.nonEmpty),
    positive = S.integer.with(S.gt, 0);
  return output(
    S.schema({
      id: positive,
      customer: filled,
      address: { street: filled, city: filled, zip: filled, country: filled },
      items: S.array(
        S.schema({
          sku: S.string.with(S.pattern, SKU),
          quantity: positive,
          price: S.number.with(S.gte, 0),
          note: S.optional(S.string),
        }),
      ),
    }),
  );
};
export const contract = () =>
  output(
    formSchema()
      .with(S.refine, confirmed, { path: ['passwordConfirmation'], error: 'must match' })
      .with(S.refine, ordered, { path: ['maxSeats'], error: 'must not be below minSeats' })
      .with(S.refine, hasCompany, { path: ['company'], error: 'is required' }),
  );
export const cold = form;

export const rotating = () =>
  rotate(
    {
      text: (max) => S.string.with(S.minLength, 1).with(S.maxLength, max),
      integer: (max) => S.string.with(S.to, S.integer.with(S.gte, 0).with(S.lte, max)),
      number: () => S.string.with(S.to, S.number.with(S.gte, 0)),
      boolean: () => S.string.with(S.to, S.boolean, { decode: toBool, encode: 'never' }),
      choice: () => S.union(PLANS),
      date: () => S.isoDate.with(S.to, S.date),
    },
    (keys, { high, holds }) => output(S.schema(keys).with(S.refine, holds, { path: [high], error: 'is too low' })),
  );
