// The same schemas through z.compile; strict, so a silent fallback to the interpreter shows as a failure.
import * as z from 'zod';
import {
  contractSchema,
  errors,
  formSchema,
  nestedSchema,
  orderSchema,
  output,
  rotatingWith,
  stripSchema,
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
