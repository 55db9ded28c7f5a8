// The same schemas through z.compile; strict, so a silent fallback to the interpreter shows as a failure.
// No async or tree: z.compile refuses an async check, and a schema that holds itself.
import * as z from 'zod';
import { throughStandard } from '../shared.mjs';
import {
  bookingSchema,
  contractSchema,
  eitherSchema,
  errors,
  formSchema,
  nestedSchema,
  orderSchema,
  output,
  recordSchema,
  rotatingWith,
  stripSchema,
  trimmedSchema,
  variantSchema,
  wildcardSchema,
} from './zod.mjs';

const compile = (schema) => z.compile(schema, { strict: true });

export const strip = () => output(compile(stripSchema()));
export const form = () => output(compile(formSchema()));
export const order = () => output(compile(orderSchema()));
export const contract = () => output(compile(contractSchema()));
export const invalid = () => errors(compile(formSchema()));
export const localized = () => (z.config(z.locales.de()), invalid());
export const cold = form;
export const rotating = () => rotatingWith(compile);
export const nested = () => output(compile(nestedSchema()));
export const standard = () => throughStandard(compile(bookingSchema()));
export const ruleErrors = () => errors(compile(bookingSchema()));
export const wildcard = () => output(compile(wildcardSchema()));
export const variant = () => output(compile(variantSchema()));
export const either = () => output(compile(eitherSchema()));
export const record = () => output(compile(recordSchema()));
export const trimmed = () => output(compile(trimmedSchema()));
