import * as v from 'valibot';
import { EMAIL, SKU } from '../../shared.mjs';
import { output } from './objects.mjs';

const filled = () => v.pipe(v.string(), v.nonEmpty());
const integer = (...checks) => v.pipe(v.number(), v.integer(), ...checks);
const amount = () => v.pipe(v.number(), v.minValue(0));

export const variant = () => {
  const event = v.variant('type', [
    v.object({ type: v.literal('view'), path: filled() }),
    v.object({ type: v.literal('click'), x: integer(), y: integer() }),
    v.object({ type: v.literal('search'), term: filled(), hits: integer(v.minValue(0)) }),
    v.object({ type: v.literal('purchase'), sku: v.pipe(v.string(), v.regex(SKU)), amount: amount() }),
  ]);
  return output(v.object({ events: v.array(event) }));
};

export const either = () => output(v.object({ cells: v.array(v.union([v.number(), v.string(), v.null()])) }));

export const tree = () => {
  const category = v.object({ id: integer(v.minValue(1)), name: filled(), children: v.array(v.lazy(() => category)) });
  return output(category);
};

export const record = () => {
  const article = v.object({ quantity: integer(v.minValue(0)), price: amount(), active: v.boolean() });
  return output(v.object({ stock: v.record(v.string(), article) }));
};

export const trimmed = () => {
  const text = (...checks) => v.pipe(v.string(), v.trim(), ...checks);
  const line = text(v.minLength(1), v.maxLength(100));
  return output(
    v.object({
      firstName: line,
      lastName: line,
      email: text(v.regex(EMAIL)),
      company: line,
      street: line,
      city: line,
      zip: line,
      message: text(v.minLength(1), v.maxLength(2000)),
    }),
  );
};
