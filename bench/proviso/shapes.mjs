import { Schema, required, t } from 'proviso';
import { EMAIL, SKU } from '../shared.mjs';
import { output } from './runs.mjs';

export const variant = () => {
  const event = t.variant('type', {
    view: { path: required.filled(t.string) },
    click: { x: required.value(t.integer), y: required.value(t.integer) },
    search: { term: required.filled(t.string), hits: required.value(t.integer, { gteq: 0 }) },
    purchase: { sku: required.value(t.string, { format: SKU }), amount: required.value(t.number, { gteq: 0 }) },
  });
  return output(Schema.json({ events: required.array(event) }));
};

export const either = () => output(Schema.json({ cells: required.array(t.either(t.number, t.string, t.null)) }));

export const tree = () => {
  const category = Schema.json({
    id: required.value(t.integer, { gt: 0 }),
    name: required.filled(t.string),
    children: required.array(t.lazy(() => category)),
  });
  return output(category);
};

export const record = () => {
  const article = t.object({
    quantity: required.value(t.integer, { gteq: 0 }),
    price: required.value(t.number, { gteq: 0 }),
    active: required.value(t.boolean),
  });
  return output(Schema.json({ stock: required.value(t.record(t.string, article)) }));
};

export const trimmed = () => {
  const text = t.string.before((input) => (typeof input === 'string' ? input.trim() : input));
  const line = required.value(text, { size: [1, 100] });
  return output(
    Schema.json({
      firstName: line,
      lastName: line,
      email: required.value(text, { format: EMAIL }),
      company: line,
      street: line,
      city: line,
      zip: line,
      message: required.value(text, { size: [1, 2000] }),
    }),
  );
};
