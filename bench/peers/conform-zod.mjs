// Conform decodes the names and coerces the texts, and Zod checks the values.
import { parseWithZod, unstable_coerceFormValue as coerceFormValue } from '@conform-to/zod/v4';
import * as z from 'zod';
import { SKU } from '../shared.mjs';

export const query = () => {
  const filled = z.string().min(1);
  const line = z.object({
    sku: z.string().regex(SKU),
    quantity: z.number().int().positive(),
    price: z.number().min(0),
  });
  // Made once here. By default, parseWithZod makes a coercing copy of the schema on each call.
  const schema = coerceFormValue(
    z.object({
      customer: filled,
      express: z.boolean(),
      address: z.object({ city: filled, zip: filled }),
      lines: z.array(line),
    }),
  );
  return (input) => parseWithZod(input, { schema, disableAutoCoercion: true }).value;
};
