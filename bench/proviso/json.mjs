import { Schema, optional, required, t } from 'proviso';
import { SKU } from '../shared.mjs';
import { output } from './runs.mjs';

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
