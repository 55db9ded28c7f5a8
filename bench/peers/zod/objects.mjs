// JSON objects and forms.
import * as z from 'zod';
import { rotate, EMAIL, PLANS, SKU, confirmed, hasCompany, ordered } from '../../shared.mjs';

export const stripSchema = () =>
  z.object({
    number: z.number(),
    negNumber: z.number(),
    maxNumber: z.number(),
    string: z.string(),
    longString: z.string(),
    boolean: z.boolean(),
    deeplyNested: z.object({ foo: z.string(), num: z.number(), bool: z.boolean() }),
  });

const number = (schema) =>
  z
    .string()
    .transform((s) => (s === '' ? null : +s))
    .pipe(schema); // z.coerce reads "" as 0

const flag = () => z.stringbool({ truthy: ['1', 'true', 'on'], falsy: ['0', 'false'], case: 'sensitive' });

export const formSchema = () => {
  const seats = number(z.int().min(0).max(500));
  const bool = flag();
  return z.object({
    email: z.string().regex(EMAIL),
    password: z.string().min(8).max(72),
    passwordConfirmation: z.string().min(1).max(72),
    plan: z.enum(PLANS),
    minSeats: seats,
    maxSeats: seats,
    budget: number(z.number().min(0)),
    terms: bool,
    newsletter: bool,
    company: z.string().min(1).max(100).optional(),
    referrerId: number(z.int().min(1).nullable()),
    birthday: z.iso.date().transform((s) => new Date(s)),
  });
};

export const orderSchema = () => {
  const filled = z.string().min(1);
  return z.object({
    id: z.int().positive(),
    customer: filled,
    address: z.object({ street: filled, city: filled, zip: filled, country: filled }),
    items: z.array(
      z.object({
        sku: z.string().regex(SKU),
        quantity: z.int().positive(),
        price: z.number().min(0),
        note: z.string().optional(),
      }),
    ),
  });
};

export const contractSchema = () =>
  formSchema()
    .refine(confirmed, { path: ['passwordConfirmation'], error: 'must match' })
    .refine(ordered, { path: ['maxSeats'], error: 'must not be below minSeats' })
    .refine(hasCompany, { path: ['company'], error: 'is required' });

export const output = (schema) => (input) => schema.safeParse(input).data;
// Standard Schema's validate gives the same issues as safeParse without building a ZodError.
export const errors = (schema) => (input) =>
  schema['~standard'].validate(input).issues.map((e) => ({ path: e.path[0], text: e.message }));

export const strip = () => output(stripSchema());
export const form = () => output(formSchema());
export const order = () => output(orderSchema());
export const contract = () => output(contractSchema());
export const invalid = () => errors(formSchema());
export const localized = () => (z.config(z.locales.de()), invalid());
export const cold = form;

export const rotatingWith = (prepare) =>
  rotate(
    {
      text: (max) => z.string().min(1).max(max),
      integer: (max) => number(z.int().min(0).max(max)),
      number: () => number(z.number().min(0)),
      boolean: flag,
      choice: () => z.enum(PLANS),
      date: () => z.iso.date().transform((s) => new Date(s)),
    },
    (keys, { high, holds }) => output(prepare(z.object(keys).refine(holds, { path: [high], error: 'is too low' }))),
  );
export const rotating = () => rotatingWith((schema) => schema);
