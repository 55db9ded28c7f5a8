// Proviso's adapter, for --extra. Public API and default settings only.
import { Contract, Messages, Schema, optional, required, t } from 'proviso';
import de from 'proviso/locales/de';
import { rotate, withinStock, EMAIL, PLANS, SKU, confirmed, hasCompany, ordered } from './shared.mjs';

const formKeys = () => ({
  email: required.value(t.string, { format: EMAIL }),
  password: required.value(t.string, { size: [8, 72] }),
  passwordConfirmation: required.value(t.string, { size: [1, 72] }),
  plan: required.value(t.enum(...PLANS)),
  minSeats: required.value(t.integer, { gteq: 0, lteq: 500 }),
  maxSeats: required.value(t.integer, { gteq: 0, lteq: 500 }),
  budget: required.value(t.number, { gteq: 0 }),
  terms: required.value(t.boolean),
  newsletter: required.value(t.boolean),
  company: optional.value(t.string, { size: [1, 100] }),
  referrerId: required.maybe(t.integer, { gteq: 1 }),
  birthday: required.value(t.date),
});
const output = (schema) => (input) => {
  const result = schema.call(input);
  return result.success ? result.values : undefined;
};
const errors = (schema, options) => (input) => {
  const list = [];
  for (const { path, text } of schema.call(input).errors(options)) list.push({ path: path[0], text });
  return list;
};

export const strip = () =>
  output(
    Schema.json({
      number: required.value(t.number),
      negNumber: required.value(t.number),
      maxNumber: required.value(t.number),
      string: required.value(t.string),
      longString: required.value(t.string),
      boolean: required.value(t.boolean),
      deeplyNested: required.object({
        foo: required.value(t.string),
        num: required.value(t.number),
        bool: required.value(t.boolean),
      }),
    }),
  );

export const order = () =>
  output(
    Schema.json({
      id: required.value(t.integer, { gt: 0 }),
      customer: required.filled(t.string),
      address: required.object({
        street: required.filled(t.string),
        city: required.filled(t.string),
        zip: required.filled(t.string),
        country: required.filled(t.string),
      }),
      items: required.array({
        sku: required.value(t.string, { format: SKU }),
        quantity: required.value(t.integer, { gt: 0 }),
        price: required.value(t.number, { gteq: 0 }),
        note: optional.value(t.string),
      }),
    }),
  );

export const form = () => output(Schema.params(formKeys()));
export const cold = form;
export const invalid = () => errors(Schema.params(formKeys()));
export const localized = () =>
  errors(Schema.params(formKeys(), { messages: new Messages({ locales: { de } }) }), { locale: 'de' });

export const contract = () =>
  output(
    new (class extends Contract.params(formKeys()) {
      static {
        this.rule(['passwordConfirmation', 'password'], ({ values, key }) => {
          if (!confirmed(values)) key.failure('must match');
        });
        this.rule(['maxSeats', 'minSeats'], ({ values, key }) => {
          if (!ordered(values)) key.failure('is too low');
        });
        this.rule(['company', 'plan'], ({ values, key }) => {
          if (!hasCompany(values)) key.failure('is needed');
        });
      }
    })(),
  );

export const rotating = () =>
  rotate(
    {
      text: (max) => required.value(t.string, { size: [1, max] }),
      integer: (max) => required.value(t.integer, { gteq: 0, lteq: max }),
      number: () => required.value(t.number, { gteq: 0 }),
      boolean: () => required.value(t.boolean),
      choice: () => required.value(t.enum(...PLANS)),
      date: () => required.value(t.date),
    },
    (keys, { low, high, holds }) =>
      output(
        new (class extends Contract.params(keys) {
          static {
            this.rule([high, low], ({ values, key }) => {
              if (!holds(values)) key.failure('is too low');
            });
          }
        })(),
      ),
  );

export const nested = () => {
  class Line extends Contract.json({
    sku: required.value(t.string, { format: SKU }),
    quantity: required.value(t.integer, { gt: 0 }),
    stock: required.value(t.integer),
  }) {
    static {
      this.rule(['quantity', 'stock'], ({ values, key }) => {
        if (!withinStock(values)) key.failure('is not in stock');
      });
    }
  }
  return output(new (Contract.json({ lines: required.array(Line) }))());
};
