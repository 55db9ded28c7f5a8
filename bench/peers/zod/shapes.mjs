import * as z from 'zod';
import { EMAIL, SKU } from '../../shared.mjs';
import { output } from './objects.mjs';

export const variantSchema = () => {
  const event = z.discriminatedUnion('type', [
    z.object({ type: z.literal('view'), path: z.string().min(1) }),
    z.object({ type: z.literal('click'), x: z.int(), y: z.int() }),
    z.object({ type: z.literal('search'), term: z.string().min(1), hits: z.int().min(0) }),
    z.object({ type: z.literal('purchase'), sku: z.string().regex(SKU), amount: z.number().min(0) }),
  ]);
  return z.object({ events: z.array(event) });
};
export const variant = () => output(variantSchema());

export const eitherSchema = () => z.object({ cells: z.array(z.union([z.number(), z.string(), z.null()])) });
export const either = () => output(eitherSchema());

export const tree = () => {
  const category = z.object({
    id: z.int().positive(),
    name: z.string().min(1),
    get children() {
      return z.array(category);
    },
  });
  return output(category);
};

export const recordSchema = () => {
  const article = z.object({ quantity: z.int().min(0), price: z.number().min(0), active: z.boolean() });
  return z.object({ stock: z.record(z.string(), article) });
};
export const record = () => output(recordSchema());

export const trimmedSchema = () => {
  const text = z.string().trim();
  const line = text.min(1).max(100);
  return z.object({
    firstName: line,
    lastName: line,
    email: text.regex(EMAIL),
    company: line,
    street: line,
    city: line,
    zip: line,
    message: text.min(1).max(2000),
  });
};
export const trimmed = () => output(trimmedSchema());
