// Must compile. Each @ts-expect-error is a mistake that the compiler has to catch.
import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { FieldApi, FormApi } from '@tanstack/form-core';
import { initTRPC } from '@trpc/server';
import { Hono } from 'hono';
import { t } from 'proviso';
import { useForm } from 'react-hook-form';
import { exactly, jsonContract, jsonSchema, paramsContract, paramsSchema, type Values } from './contracts.ts';

const bound = paramsContract.standard({ locale: 'de', context: { userId: 1 } });
// @ts-expect-error the context has another type
paramsContract.standard({ context: { userId: '1' } });

export const all: (StandardSchemaV1<Values> & StandardJSONSchemaV1<Values>)[] = [
  paramsSchema,
  jsonSchema,
  paramsContract,
  jsonContract,
  bound,
  jsonSchema.standard({ locale: 'de' }),
];

useForm({ resolver: standardSchemaResolver(paramsSchema) }).handleSubmit((values) => exactly<Values>()(values));
useForm({ resolver: standardSchemaResolver(paramsContract) }).handleSubmit((values) => exactly<Values>()(values));
useForm({ resolver: standardSchemaResolver(bound) }).handleSubmit((values) => exactly<Values>()(values));
useForm({ resolver: standardSchemaResolver(jsonSchema) }).handleSubmit((values) => exactly<Values>()(values));
const typed = useForm({ resolver: standardSchemaResolver(jsonContract) });
typed.register('age');
// @ts-expect-error no such field
typed.register('aeg');
const texts = useForm<{ name: string; age: string }, unknown, Values>({
  resolver: standardSchemaResolver(paramsContract),
});
// @ts-expect-error no such field
texts.register('aeg');
const withDefaults = useForm({
  resolver: standardSchemaResolver(paramsContract),
  defaultValues: { name: '', age: '' },
});
withDefaults.handleSubmit((values) => exactly<Values>()(values));

const form = new FormApi({
  defaultValues: { name: '', age: '' },
  validators: { onChange: paramsSchema, onBlur: bound, onSubmitAsync: paramsContract },
  onSubmit: ({ value }) => exactly<{ name: string; age: string }>()(value),
});
new FieldApi({ form, name: 'name', validators: { onChange: t.string.constrained({ minSize: 2 }) } });
new FieldApi({ form, name: 'age', validators: { onChange: t.params.integer } });
declare const values: Values;
new FormApi({ defaultValues: values, validators: { onChange: jsonSchema, onSubmitAsync: jsonContract } });
// @ts-expect-error the form holds other values than the schema takes
new FormApi({ defaultValues: { name: 1 }, validators: { onChange: jsonSchema } });

const { procedure, router } = initTRPC.create();
const caller = router({
  a: procedure.input(paramsSchema).query(({ input }) => exactly<Values>()(input)),
  b: procedure.input(paramsContract).query(({ input }) => exactly<Values>()(input)),
  c: procedure.input(bound).query(({ input }) => exactly<Values>()(input)),
  d: procedure.input(jsonSchema).query(({ input }) => exactly<Values>()(input)),
  e: procedure.input(jsonContract).query(({ input }) => exactly<Values>()(input)),
}).createCaller({});
await caller.b({ name: 'Ada', age: '36' });
await caller.e({ name: 'Ada' });
// @ts-expect-error a JSON contract takes no text for a number
await caller.e({ name: 'Ada', age: '36' });
// @ts-expect-error the name is required
await caller.d({});

new Hono()
  .get('/', sValidator('query', paramsSchema), (c) => (exactly<Values>()(c.req.valid('query')), c.body(null)))
  .post('/', sValidator('form', paramsContract), (c) => (exactly<Values>()(c.req.valid('form')), c.body(null)))
  .put('/', sValidator('json', jsonContract), (c) => (exactly<Values>()(c.req.valid('json')), c.body(null)))
  .patch('/', sValidator('json', bound), (c) => (exactly<Values>()(c.req.valid('json')), c.body(null)));
