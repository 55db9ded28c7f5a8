import { Contract, optional, required, t } from 'proviso';
import { BOOKING_RULES, EMAIL, ROOMS, SKU, fillsBoxes, mayBook, throughStandard, withinStock } from '../shared.mjs';
import { errors, output } from './runs.mjs';

const bookingContract = () => {
  const { beds, nights, voucher } = BOOKING_RULES;
  return class extends Contract.json({
    guest: required.value(t.string, { size: [1, 100] }),
    email: required.value(t.string, { format: EMAIL }),
    room: required.value(t.enum(...ROOMS)),
    adults: required.value(t.integer, { gteq: 1, lteq: 8 }),
    children: required.value(t.integer, { gteq: 0, lteq: 8 }),
    beds: required.value(t.integer, { gteq: 1, lteq: 8 }),
    nights: required.value(t.integer, { gteq: 1, lteq: 30 }),
    breakfast: required.value(t.boolean),
    voucher: optional.value(t.string),
  }) {
    static {
      this.rule(['beds', 'adults', 'children'], ({ values, key }) => {
        if (!beds.holds(values)) key.failure(beds.text);
      });
      this.rule(['nights', 'room'], ({ values, key }) => {
        if (!nights.holds(values)) key.failure(nights.text);
      });
      this.rule(['voucher', 'room'], ({ values, key }) => {
        if (!voucher.holds(values)) key.failure(voucher.text);
      });
    }
  };
};

export const standard = () => throughStandard(new (bookingContract())());
export const ruleErrors = () => errors(new (bookingContract())());

export const async = () => {
  class Booking extends bookingContract() {
    static {
      this.rule('email', async ({ value, key }) => {
        if (!(await mayBook(value))) key.failure('may not book');
      });
    }
  }
  const contract = new Booking();
  return async (input) => {
    const result = await contract.callAsync(input);
    return result.success ? result.values : undefined;
  };
};

export const wildcard = () => {
  class Delivery extends Contract.json({
    rows: required.array({
      sku: required.value(t.string, { format: SKU }),
      quantity: required.value(t.integer, { gt: 0 }),
      price: required.value(t.number, { gteq: 0 }),
    }),
  }) {
    static {
      this.rule('rows.*.quantity', ({ value, key }) => {
        if (!fillsBoxes(value)) key.failure('must fill whole boxes');
      });
    }
  }
  return output(new Delivery());
};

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
