// Async only: the await is part of the time.
import vine, { SimpleMessagesProvider } from '@vinejs/vine';
import { EMAIL, PLANS, SKU, toDate } from '../shared.mjs';

const date = vine.createRule((s, _, field) => {
  // the built-in vine.date() makes the whole form about 4x slower
  const value = toDate(s);
  if (value) field.mutate(value, field);
  else field.report('must be a date', 'date', field);
});

const formFields = () => {
  const sized = (min, max) => vine.string().minLength(min).maxLength(max);
  const number = () => vine.number().parse((s) => (s === '' ? null : s)); // vine.number reads "" as 0
  const seats = () => number().withoutDecimals().range([0, 500]);
  return {
    email: vine.string().regex(EMAIL),
    password: sized(8, 72),
    passwordConfirmation: sized(1, 72),
    plan: vine.enum(PLANS),
    minSeats: seats(),
    maxSeats: seats(),
    budget: number().min(0),
    terms: vine.boolean(),
    newsletter: vine.boolean(),
    company: sized(1, 100).optional(),
    referrerId: number().withoutDecimals().min(1).nullable(),
    birthday: vine.string().use(date()),
  };
};

const output = (fields) => {
  const validator = vine.create(fields);
  return async (input) => (await validator.tryValidate(input))[1] ?? undefined;
};

const number = () => vine.number({ strict: true }),
  boolean = () => vine.boolean({ strict: true });
export const strip = () =>
  output({
    number: number(),
    negNumber: number(),
    maxNumber: number(),
    string: vine.string(),
    longString: vine.string(),
    boolean: boolean(),
    deeplyNested: vine.object({ foo: vine.string(), num: number(), bool: boolean() }),
  });
export const form = () => output(formFields());
export const order = () => {
  const filled = () => vine.string().minLength(1),
    positive = () => number().withoutDecimals().min(1);
  return output({
    id: positive(),
    customer: filled(),
    address: vine.object({ street: filled(), city: filled(), zip: filled(), country: filled() }),
    items: vine.array(
      vine.object({
        sku: vine.string().regex(SKU),
        quantity: positive(),
        price: number().min(0),
        note: vine.string().optional(),
      }),
    ),
  });
};
export const contract = () => {
  const f = formFields();
  const ordered = vine.createRule((max, _, field) => {
    if (max < +field.parent.minSeats) field.report('must not be below minSeats', 'ordered', field);
  });
  return output({
    ...f,
    passwordConfirmation: f.passwordConfirmation.sameAs('password'),
    maxSeats: f.maxSeats.use(ordered()),
    company: f.company.requiredWhen('plan', '=', 'team'),
  });
};
export const invalid = () => {
  const validator = vine.create(formFields());
  return async (input) =>
    (await validator.tryValidate(input))[0].messages.map((e) => ({ path: e.field, text: e.message }));
};
export const localized = () => {
  vine.messagesProvider = new SimpleMessagesProvider({
    regex: '{{ field }} hat ein ungültiges Format',
    minLength: '{{ field }} muss mindestens {{ min }} Zeichen haben',
    enum: '{{ field }} ist ungültig',
    number: '{{ field }} muss eine Zahl sein',
    range: '{{ field }} muss zwischen {{ min }} und {{ max }} liegen',
  });
  return invalid();
};
export const cold = form;
