import { Contract, Messages, Schema, optional, required, t } from 'proviso';
import de from 'proviso/locales/de';
import type { Store } from './store.ts';

const own = {
  en: {
    errors: {
      taken: 'is already in use',
      notForSale: 'is not for sale',
      inStock: 'must be at most {{count}}, which is all we have',
    },
  },
  de: {
    errors: {
      taken: 'ist schon vergeben',
      notForSale: 'ist nicht im Verkauf',
      inStock: 'darf höchstens {{count}} sein, mehr ist nicht vorrätig',
    },
  },
};
const messages = new Messages({ locales: [{ de }, own] });

const Sku = t.string.constrained({ format: /^[A-Z]{3}-\d{1,6}$/ }).meta({ id: 'Sku', example: 'TEA-1' });
// Postgres holds neither a NUL nor half a surrogate pair.
const Text = t.string.constrained({ maxSize: 100, format: /^[^\p{Cc}\p{Cs}]*$/u });
const Count = t.integer.constrained({ gteq: 0, lteq: 1_000_000 });
const Amount = t.string.meta({ description: 'A decimal number, with all its digits.', example: '4.50' });

/** Every contract here has the shop's texts, and is given the store. */
const ShopContract = Contract.configure({ messages }).options({ store: required.value(t.custom<Store>()) });

export const Search = Schema.params(
  {
    text: optional.value(Text.default('')).meta({ description: 'A part of the name.' }),
    limit: optional.value(t.integer.default(20), { gteq: 1, lteq: 100 }),
  },
  { messages },
);

export class NewProduct extends ShopContract.json({
  sku: required.value(Sku),
  name: required.filled(Text),
  price: required
    .maybe(t.decimal, { gteq: 0, lt: '1e20', multipleOf: '0.0001' })
    .meta({ description: 'Null until it is for sale.' }),
  stock: optional.value(Count.default(0)),
}) {
  static {
    this.rule('sku', async ({ value, key, options }) => {
      if ((await options.store.find([value])).length > 0) key.failure({ code: 'taken' });
    });
  }
}

export const Photo = Schema.params(
  {
    sku: required.value(Sku),
    photo: required.value(t.file, { maxSize: 1_000_000, mimeType: ['image/png', 'image/jpeg'] }),
  },
  { messages },
);

const Delivery = t
  .variant('method', { pickup: {}, post: { street: required.filled(Text), city: required.filled(Text) } })
  .meta({ id: 'Delivery' });
const Line = t.object({ sku: required.value(Sku), quantity: required.value(Count, { gteq: 1 }) }).meta({ id: 'Line' });

export class NewOrder extends ShopContract.json({
  lines: required.filled(t.array(Line), { maxSize: 50, unique: 'sku' }),
  delivery: required.value(Delivery),
}) {
  static {
    // One query for all lines.
    this.rule('lines', async ({ value: lines, key, options }) => {
      const products = await options.store.find(lines.map(({ sku }) => sku));
      lines.forEach(({ sku, quantity }, index) => {
        const product = products.find((each) => each.sku === sku);
        if (!product || product.price === null) key(['lines', index, 'sku']).failure({ code: 'notForSale' });
        else if (quantity > product.stock)
          key(['lines', index, 'quantity']).failure({ code: 'inStock', tokens: { count: product.stock } });
      });
    });
  }
}

// What the service answers.
export const Product = t
  .object({
    sku: required.value(Sku),
    name: required.value(t.string),
    price: required.maybe(Amount),
    stock: required.value(t.integer),
  })
  .meta({ id: 'Product' });
export const Order = t.object({ id: required.value(t.integer), total: required.value(Amount) }).meta({ id: 'Order' });
