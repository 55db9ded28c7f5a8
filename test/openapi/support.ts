import { Validator } from '@seriousme/openapi-schema-validator';
import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { openApi } from 'proviso/openapi';
import { expect } from 'vitest';

export const info = { title: 'Test', version: '1' };
const validator = new Validator();

/** Every value of a `schema` field, and every component. */
const schemasIn = (part) =>
  Object.entries(part ?? {}).flatMap(([name, value]: [string, object]) => {
    if (name === 'schema' || name === 'schemas') return name === 'schema' ? [value] : Object.values(value);
    return typeof value === 'object' ? schemasIn(value) : [];
  });

const ajv = addFormats(new Ajv2020({ strict: false }));

/** Has an independent validator check a document and its references. In 3.1 it leaves the schemas to Ajv. */
export async function expectValid(document) {
  const sent = JSON.parse(JSON.stringify(document));
  expect(await validator.validate(structuredClone(sent))).toEqual({ valid: true });
  if (!sent.openapi.startsWith('3.1')) return sent;
  for (const schema of schemasIn(sent)) expect(ajv.validateSchema(schema) || ajv.errors).toBe(true);
  return sent;
}

/** A document that has been checked, and is plain JSON. */
export async function documentOf(routes, more = {}) {
  const document = openApi({ info, routes, ...more });
  expect(await expectValid(document)).toEqual(document);
  return document;
}

/** The one operation of a route. */
export async function operationOf(route, more?) {
  const document = await documentOf([{ method: 'POST', path: '/', ...route }], more);
  return { ...Object.values<object>(Object.values<object>(document.paths)[0])[0], document };
}

/** Tells whether a schema of a document accepts a value. */
export function accepts({ components }, schema) {
  const validate = ajv.compile({ allOf: [schema], components });
  ajv.removeSchema(validate.schema);
  return (value) => validate(value);
}

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const jsonOf = ({ content }) => content['application/json'].schema;
export const problemOf = ({ content }) => content['application/problem+json'].schema;
export const codeOf = (response) => problemOf(response).properties.errors.items.properties.code;
