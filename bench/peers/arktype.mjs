// Runtime JIT mode. Its build-time compiler, @ark/aot, needs Node 22.
import { type } from 'arktype';
import { EMAIL, PLANS, SKU, confirmed, hasCompany, ordered } from '../shared.mjs';

const formSchema = () => {
  const numeric = type('string').pipe((s) => (s === '' ? null : +s)); // faster than string.integer.parse
  const seats = numeric.to('0 <= number.integer <= 500');
  const bool = type("'1' | 'true' | 'on' | '0' | 'false'").pipe((s) => s !== '0' && s !== 'false');
  return type({
    '+': 'delete',
    email: EMAIL,
    password: '8 <= string <= 72',
    passwordConfirmation: '1 <= string <= 72',
    plan: type.enumerated(...PLANS),
    minSeats: seats,
    maxSeats: seats,
    budget: numeric.to('number >= 0'),
    terms: bool,
    newsletter: bool,
    'company?': '1 <= string <= 100',
    referrerId: numeric.to('number.integer >= 1 | null'),
    birthday: type('string.date.iso.date').pipe((s) => new Date(s)),
  });
};

const output = (schema) => (input) => {
  const result = schema(input);
  return result instanceof type.errors ? undefined : result;
};

export const strip = () =>
  output(
    type({
      '+': 'delete',
      number: 'number',
      negNumber: 'number',
      maxNumber: 'number',
      string: 'string',
      longString: 'string',
      boolean: 'boolean',
      deeplyNested: { '+': 'delete', foo: 'string', num: 'number', bool: 'boolean' },
    }),
  );
export const form = () => output(formSchema());
export const order = () =>
  output(
    type({
      '+': 'delete',
      id: 'number.integer > 0',
      customer: 'string > 0',
      address: { '+': 'delete', street: 'string > 0', city: 'string > 0', zip: 'string > 0', country: 'string > 0' },
      items: [
        { '+': 'delete', sku: SKU, quantity: 'number.integer > 0', price: 'number >= 0', 'note?': 'string' },
        '[]',
      ],
    }),
  );
export const contract = () =>
  output(
    formSchema().narrow((f, ctx) => {
      if (!confirmed(f)) ctx.error({ relativePath: ['passwordConfirmation'], message: 'must match' });
      if (!ordered(f)) ctx.error({ relativePath: ['maxSeats'], message: 'must not be below minSeats' });
      if (!hasCompany(f)) ctx.error({ relativePath: ['company'], message: 'is required' });
      return true;
    }),
  );
export const invalid = () => {
  const schema = formSchema();
  return (input) => schema(input).issues.map((e) => ({ path: e.path[0], text: e.message }));
};
export const localized = async () => {
  const [{ configure }, { de }] = await Promise.all([import('arktype/config'), import('arktype/locales/de')]);
  configure({ locale: de });
  return invalid();
};
export const cold = form;
