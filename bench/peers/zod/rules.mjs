import * as z from 'zod';
import { BOOKING_RULES, EMAIL, ROOMS, SKU, fillsBoxes, mayBook, throughStandard, withinStock } from '../../shared.mjs';
import { errors, output } from './objects.mjs';

export const bookingSchema = (email = z.string().regex(EMAIL)) =>
  Object.entries(BOOKING_RULES).reduce(
    (schema, [key, { holds, text }]) => schema.refine(holds, { path: [key], error: text }),
    z.object({
      guest: z.string().min(1).max(100),
      email,
      room: z.enum(ROOMS),
      adults: z.int().min(1).max(8),
      children: z.int().min(0).max(8),
      beds: z.int().min(1).max(8),
      nights: z.int().min(1).max(30),
      breakfast: z.boolean(),
      voucher: z.string().optional(),
    }),
  );
export const standard = () => throughStandard(bookingSchema());
export const ruleErrors = () => errors(bookingSchema());
export const async = () => {
  const schema = bookingSchema(z.string().regex(EMAIL).refine(mayBook, 'may not book'));
  return async (input) => (await schema.safeParseAsync(input)).data;
};

export const wildcardSchema = () =>
  z.object({
    rows: z.array(
      z.object({
        sku: z.string().regex(SKU),
        quantity: z.int().positive().refine(fillsBoxes, 'must fill whole boxes'),
        price: z.number().min(0),
      }),
    ),
  });
export const wildcard = () => output(wildcardSchema());

export const nestedSchema = () =>
  z.object({
    lines: z.array(
      z
        .object({ sku: z.string().regex(SKU), quantity: z.int().positive(), stock: z.int() })
        .refine(withinStock, { path: ['quantity'], error: 'is not in stock' }),
    ),
  });
export const nested = () => output(nestedSchema());
