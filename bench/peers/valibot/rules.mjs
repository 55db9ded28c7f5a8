import * as v from 'valibot';
import { BOOKING_RULES, EMAIL, ROOMS, SKU, fillsBoxes, mayBook, throughStandard, withinStock } from '../../shared.mjs';
import { errors, output } from './objects.mjs';

const bookingKeys = () => {
  const integer = (min, max) => v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
  return {
    guest: v.pipe(v.string(), v.minLength(1), v.maxLength(100)),
    email: v.pipe(v.string(), v.regex(EMAIL)),
    room: v.picklist(ROOMS),
    adults: integer(1, 8),
    children: integer(0, 8),
    beds: integer(1, 8),
    nights: integer(1, 30),
    breakfast: v.boolean(),
    voucher: v.optional(v.string()),
  };
};
const bookingRules = () =>
  Object.entries(BOOKING_RULES).map(([key, { holds, text }]) => v.forward(v.check(holds, text), [key]));
const bookingSchema = () => v.pipe(v.object(bookingKeys()), ...bookingRules());

export const standard = () => throughStandard(bookingSchema());
export const ruleErrors = () => errors(bookingSchema());

// The async check follows the object, which can then stay synchronous. That is faster than v.objectAsync.
export const async = () => {
  const emailMayBook = v.forwardAsync(
    v.checkAsync(({ email }) => mayBook(email), 'may not book'),
    ['email'],
  );
  const schema = v.pipeAsync(bookingSchema(), emailMayBook);
  return async (input) => {
    const result = await v.safeParseAsync(schema, input);
    return result.success ? result.output : undefined;
  };
};

export const wildcard = () => {
  const row = v.object({
    sku: v.pipe(v.string(), v.regex(SKU)),
    quantity: v.pipe(v.number(), v.integer(), v.minValue(1), v.check(fillsBoxes, 'must fill whole boxes')),
    price: v.pipe(v.number(), v.minValue(0)),
  });
  return output(v.object({ rows: v.array(row) }));
};

export const nested = () => {
  const line = v.object({
    sku: v.pipe(v.string(), v.regex(SKU)),
    quantity: v.pipe(v.number(), v.integer(), v.minValue(1)),
    stock: v.pipe(v.number(), v.integer()),
  });
  return output(
    v.object({ lines: v.array(v.pipe(line, v.forward(v.check(withinStock, 'is not in stock'), ['quantity']))) }),
  );
};
