// Only Check is compiled. Clean and Decode are interpreted and work in place, so they get a spread copy (timed).
// Convert cannot be used: it reads "1.5" as the integer 1 and "" as 0. Form fields are refined strings with codecs.
import Type from 'typebox';
import { Compile } from 'typebox/compile';
import { Locale, Settings } from 'typebox/system';
import { DecodeUnsafe } from 'typebox/value';
import { EMAIL, PLANS, SKU, confirmed, hasCompany, toBool } from '../shared.mjs';

Settings.Set({ unionPrioritySort: false });

const formSchema = (say = { range: 'must be a number in range' }) => {
  const sized = (minLength, maxLength) => Type.String({ minLength, maxLength });
  const numeric = (ok) =>
    Type.Decode(
      Type.Refine(Type.String(), ok, () => say.range),
      (s) => (s === '' ? null : +s),
    );
  const seats = numeric((s) => s !== '' && Number.isInteger(+s) && +s >= 0 && +s <= 500);
  const bool = Type.Decode(Type.Enum(['1', 'true', 'on', '0', 'false']), toBool);
  return Type.Object({
    email: Type.String({ pattern: EMAIL.source }),
    password: sized(8, 72),
    passwordConfirmation: sized(1, 72),
    plan: Type.Enum(PLANS),
    minSeats: seats,
    maxSeats: seats,
    budget: numeric((s) => s !== '' && +s >= 0),
    terms: bool,
    newsletter: bool,
    company: Type.Optional(sized(1, 100)),
    referrerId: numeric((s) => s === '' || (Number.isInteger(+s) && +s >= 1)),
    birthday: Type.Decode(Type.String({ format: 'date' }), (s) => new Date(s)),
  });
};

const cleaned = (schema, copy) => {
  const validator = Compile(schema);
  return (input) => (validator.Check(input) ? validator.Clean(copy(input)) : undefined);
};
const decoded = (schema) => {
  const validator = Compile(schema);
  return (input) => (validator.Check(input) ? DecodeUnsafe({}, schema, validator.Clean({ ...input })) : undefined);
};
const errors = (validator) => (input) =>
  validator.Errors(input).map((e) => ({ path: e.instancePath.slice(1), text: e.message }));

export const strip = () =>
  cleaned(
    Type.Object({
      number: Type.Number(),
      negNumber: Type.Number(),
      maxNumber: Type.Number(),
      string: Type.String(),
      longString: Type.String(),
      boolean: Type.Boolean(),
      deeplyNested: Type.Object({ foo: Type.String(), num: Type.Number(), bool: Type.Boolean() }),
    }),
    (o) => ({ ...o, deeplyNested: { ...o.deeplyNested } }),
  );
export const form = () => decoded(formSchema());
export const order = () => {
  const filled = Type.String({ minLength: 1 }),
    positive = Type.Integer({ minimum: 1 });
  return cleaned(
    Type.Object({
      id: positive,
      customer: filled,
      address: Type.Object({ street: filled, city: filled, zip: filled, country: filled }),
      items: Type.Array(
        Type.Object({
          sku: Type.String({ pattern: SKU.source }),
          quantity: positive,
          price: Type.Number({ minimum: 0 }),
          note: Type.Optional(Type.String()),
        }),
      ),
    }),
    (o) => ({ ...o, address: { ...o.address }, items: o.items.map((item) => ({ ...item })) }),
  );
};
export const contract = () =>
  decoded(
    // refinements see the input before it is decoded
    [confirmed, (f) => +f.maxSeats >= +f.minSeats, hasCompany].reduce(
      (schema, rule) => Type.Refine(schema, rule),
      formSchema(),
    ),
  );
export const invalid = () => errors(Compile(formSchema()));
export const localized = () => (
  Locale.Set(Locale.de_DE),
  errors(Compile(formSchema({ range: 'muss eine Zahl im Bereich sein' })))
);
export const cold = form;
