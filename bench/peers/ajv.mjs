// ajv coerces and strips in place, so each call first makes the cheapest copy that protects the input
// (object spreads written for the shape). The copy is part of the time.
import Ajv, { _ } from 'ajv';
import { EMAIL, PLANS, SKU, toBool, toDate } from '../shared.mjs';

const options = {
  removeAdditional: true,
  allErrors: true,
  meta: false,
  validateSchema: false,
  strict: false,
  unicodeRegExp: false,
};
const exact = new Ajv(options),
  coercing = new Ajv({ ...options, coerceTypes: true, $data: true });
// coerceTypes knows neither "1"/"0"/"on" nor dates: two inlined keywords fill the gap.
for (const [keyword, convert] of Object.entries({ toBool, toDate }))
  coercing.addKeyword({
    keyword,
    modifying: true,
    code(cxt) {
      const { gen, data, it } = cxt,
        value = gen.const('value', _`${gen.scopeValue('func', { ref: convert })}(${data})`);
      gen.assign(_`${it.parentData}[${it.parentDataProperty}]`, value);
      cxt.fail(_`${value} === undefined`);
    },
  });

const string = { type: 'string' },
  number = { type: 'number' },
  boolean = { type: 'boolean' };
const object = (properties, optional) => ({
  type: 'object',
  properties,
  additionalProperties: false,
  required: Object.keys(properties).filter((key) => key !== optional),
});
const formSchema = () => {
  const sized = (minLength, maxLength) => ({ ...string, minLength, maxLength }),
    seats = { type: 'integer', minimum: 0, maximum: 500 };
  return object(
    {
      email: { ...string, pattern: EMAIL.source },
      password: sized(8, 72),
      passwordConfirmation: sized(1, 72),
      plan: { enum: PLANS },
      minSeats: seats,
      maxSeats: seats,
      budget: { ...number, minimum: 0 },
      terms: { toBool: true },
      newsletter: { toBool: true },
      company: sized(1, 100),
      referrerId: { type: ['integer', 'null'], minimum: 1 },
      birthday: { ...string, toDate: true },
    },
    'company',
  );
};

const output =
  (validate, copy = (input) => ({ ...input })) =>
  (input) => {
    const data = copy(input);
    return validate(data) ? data : undefined;
  };
const errors = (validate, localize) => (input) => {
  validate({ ...input });
  localize?.(validate.errors);
  return validate.errors.map((e) => ({ path: e.instancePath.slice(1), text: e.message }));
};

export const strip = () =>
  output(
    exact.compile(
      object({
        number,
        negNumber: number,
        maxNumber: number,
        string,
        longString: string,
        boolean,
        deeplyNested: object({ foo: string, num: number, bool: boolean }),
      }),
    ),
    (o) => ({ ...o, deeplyNested: { ...o.deeplyNested } }),
  );
export const form = () => output(coercing.compile(formSchema()));
export const order = () => {
  const filled = { ...string, minLength: 1 },
    positive = { type: 'integer', minimum: 1 };
  const item = object(
    { sku: { ...string, pattern: SKU.source }, quantity: positive, price: { ...number, minimum: 0 }, note: string },
    'note',
  );
  return output(
    exact.compile(
      object({
        id: positive,
        customer: filled,
        address: object({ street: filled, city: filled, zip: filled, country: filled }),
        items: { type: 'array', items: item },
      }),
    ),
    (o) => ({ ...o, address: { ...o.address }, items: o.items.map?.((item) => ({ ...item })) }),
  );
};
export const contract = () => {
  const schema = formSchema(),
    { properties } = schema;
  properties.passwordConfirmation.const = { $data: '1/password' };
  properties.maxSeats = { ...properties.maxSeats, allOf: [{ minimum: { $data: '1/minSeats' } }] };
  return output(
    // oxlint-disable-next-line unicorn/no-thenable -- a JSON Schema keyword
    coercing.compile({ ...schema, if: { properties: { plan: { const: 'team' } } }, then: { required: ['company'] } }),
  );
};
export const invalid = () => errors(coercing.compile(formSchema()));
export const localized = async () => {
  coercing.opts.messages = false; // as ajv-i18n advises: do not build the English text first
  return errors(coercing.compile(formSchema()), (await import('ajv-i18n')).default.de);
};
export const cold = form;
