import * as S from 'sury';
import { BOOKING_RULES, EMAIL, ROOMS, SKU, fillsBoxes, mayBook, throughStandard, withinStock } from '../../shared.mjs';
import { output } from './objects.mjs';

const bookingSchema = (email = S.string.with(S.pattern, EMAIL)) => {
  const integer = (min, max) => S.integer.with(S.gte, min).with(S.lte, max);
  return Object.entries(BOOKING_RULES).reduce(
    (schema, [key, { holds, text }]) => schema.with(S.refine, holds, { path: [key], error: text }),
    S.schema({
      guest: S.string.with(S.minLength, 1).with(S.maxLength, 100),
      email,
      room: S.union(ROOMS),
      adults: integer(1, 8),
      children: integer(0, 8),
      beds: integer(1, 8),
      nights: integer(1, 30),
      breakfast: S.boolean,
      voucher: S.optional(S.string),
    }),
  );
};
export const standard = () => throughStandard(bookingSchema());

// Sury's refinements are synchronous, so an async check is a conversion that throws.
export const async = () => {
  const check = async (email) => {
    if (!(await mayBook(email))) throw new Error('may not book');
    return email;
  };
  const email = S.string.with(S.pattern, EMAIL).with(S.to, S.string, { decode: { async: check }, encode: 'never' });
  const parse = S.parseAsResultPromise(bookingSchema(email));
  return async (input) => (await parse(input)).value;
};

export const wildcard = () => {
  const row = S.schema({
    sku: S.string.with(S.pattern, SKU),
    quantity: S.integer.with(S.gt, 0).with(S.refine, fillsBoxes, { error: 'must fill whole boxes' }),
    price: S.number.with(S.gte, 0),
  });
  return output(S.schema({ rows: S.array(row) }));
};

export const nested = () => {
  const line = S.schema({ sku: S.string.with(S.pattern, SKU), quantity: S.integer.with(S.gt, 0), stock: S.integer });
  return output(
    S.schema({ lines: S.array(line.with(S.refine, withinStock, { path: ['quantity'], error: 'is not in stock' })) }),
  );
};
