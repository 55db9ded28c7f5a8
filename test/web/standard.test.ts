import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { FieldApi, FormApi } from '@tanstack/form-core';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { Hono } from 'hono';
import { Contract, Messages, Schema, optional, predicate, required, t } from 'proviso';
import de from 'proviso/locales/de';
import { createFormControl } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { json, send } from './support/requests.ts';
import { listenFetch } from './support/servers.ts';

const messages = new Messages({ locales: [{ de }, { de: { keys: { name: { description: 'Der Name' } } } }] });
const schema = Schema.params(
  { name: required.filled(t.string), guests: optional.array({ age: required.filled(t.integer) }) },
  { messages },
);

class Booking extends Contract.params(schema, { messages }) {
  static {
    this.rule(({ base, context }) => context.closed && base.failure('we are closed'));
    this.rule('name', ({ value, base }) => value === 'Eve' && base.failure('not today'));
  }
}

class CheckedBooking extends Booking {
  static {
    this.rule('name', async ({ value, key }) => (await Promise.resolve(value)) === 'Bo' && key.failure('is taken'));
  }
}

/** Each library's way to submit values. It gives what the application received, and the messages that it was shown. */
const LIBRARIES = {
  async 'react-hook-form'(validator, values) {
    const form = createFormControl({ resolver: standardSchemaResolver(validator), defaultValues: values });
    const textsIn = (node) =>
      typeof node.message === 'string' ? [node.message] : Object.values(node).flatMap(textsIn);
    const outcome = { received: undefined, texts: [] };
    await form.handleSubmit(
      (received) => (outcome.received = received),
      (errors) => (outcome.texts = textsIn(errors)),
    )();
    return outcome;
  },

  async 'TanStack Form'(validator, values) {
    let received;
    const form = new FormApi({
      defaultValues: values,
      validators: { onSubmitAsync: validator },
      // TanStack Form submits what was typed, so the values come from one more call.
      onSubmit: async ({ value }) => (received = (await validator['~standard'].validate(value)).value ?? 'invalid'),
    });
    form.mount();
    await form.handleSubmit();
    const issues = Object.values(form.state.errorMap.onSubmit ?? {}).flat();
    return { received, texts: issues.map(({ message }) => message) };
  },

  async tRPC(validator, values) {
    let received;
    const trpc = initTRPC.create();
    const router = trpc.router({ book: trpc.procedure.input(validator).mutation(({ input }) => (received = input)) });
    await using server = await listenFetch((req) => fetchRequestHandler({ endpoint: '', req, router }));
    const { status, text } = await send(`${server.url}/book`, json(values));
    expect(status).toBe(received ? 200 : 400);
    // For a schema, tRPC calls `parse`, whose message starts with the path.
    return { received, texts: received ? [] : [JSON.parse(text).error.message.replace(/^[\w.]+: /, '')] };
  },

  async "Hono's standard validator"(validator, values) {
    let received;
    const app = new Hono().post('/', sValidator('json', validator), (c) => c.json((received = c.req.valid('json'))));
    await using server = await listenFetch(app.fetch);
    const { error = [] } = JSON.parse((await send(server.url, json(values))).text);
    return { received, texts: error.map(({ message }) => message) };
  },
};

const blocked = (text) => ({ received: undefined, texts: [text] });

describe.each(Object.entries(LIBRARIES))('%s', (_, submit) => {
  describe.each([
    ['a schema', schema],
    ['a contract', new Booking()],
    ['an async contract', new CheckedBooking()],
  ])('with %s', (_name, validator) => {
    test('submits coerced, whitelisted values', async () => {
      expect(await submit(validator, { name: 'Ada', guests: [{ age: '36' }], admin: true })).toEqual({
        received: { name: 'Ada', guests: [{ age: 36 }] },
        texts: [],
      });
    });

    test('is blocked by a nested error', async () => {
      expect(await submit(validator, { name: 'Ada', guests: [{ age: 'x' }] })).toEqual(blocked('must be an integer'));
    });

    test('shows errors in a bound locale', async () => {
      expect(await submit(validator.standard({ locale: 'de' }), { name: '' })).toEqual(blocked(de.errors.filled));
    });
  });

  test('is blocked by a base rule', async () => {
    expect(await submit(new Booking(), { name: 'Eve' })).toEqual(blocked('not today'));
    expect(await submit(new CheckedBooking(), { name: 'Eve' })).toEqual(blocked('not today'));
  });

  test("is blocked by a schema's predicate on the whole object", async () => {
    const never = schema.constrained(predicate('never', () => false, { text: 'will not do' }));
    expect(await submit(never, { name: 'Ada' })).toEqual(blocked('will not do'));
  });

  test('is blocked by an async rule', async () => {
    expect(await submit(new CheckedBooking(), { name: 'Bo' })).toEqual(blocked('is taken'));
  });

  test('gives the rules a bound context', async () => {
    const bound = new Booking().standard({ context: { closed: true } });
    expect(await submit(bound, { name: 'Ada' })).toEqual(blocked('we are closed'));
  });
});

test('react-hook-form finds each error at its field, and a base error at root', async () => {
  const resolver = standardSchemaResolver(new Booking());
  const { errors } = await resolver({ name: 'Eve', guests: [{ age: '1' }, { age: '' }] }, undefined, { fields: {} });
  expect([errors.guests[1].age.message, errors.root.message]).toEqual(['must be filled', 'not today']);
});

test("TanStack Form's synchronous validators take a contract, and put each error at its field", async () => {
  const onSubmit = vi.fn();
  const defaultValues = { name: 'Eve', guests: [{ age: '1' }] };
  const form = new FormApi({ defaultValues, validators: { onChange: new Booking() }, onSubmit });
  const field = new FieldApi({ form, name: 'guests[0].age' });
  form.mount();
  field.mount();
  field.handleChange('x');
  expect(field.state.meta.errors).toEqual([{ message: 'must be an integer', path: ['guests', 0, 'age'] }]);
  field.handleChange('2');
  await form.handleSubmit();
  expect([field.state.meta.errors, onSubmit.mock.calls]).toEqual([[], []]);
  expect(form.state.errorMap.onChange['']).toEqual([{ message: 'not today', path: [] }]);
});

test('tRPC keeps the result of a bare schema, and the issues of a bound one', async () => {
  const { router, procedure } = initTRPC.create();
  const causeFor = (validator) =>
    router({ book: procedure.input(validator).query(() => {}) })
      .createCaller({})
      .book({})
      .catch(({ cause }) => cause);
  expect((await causeFor(schema)).result.hasError('name')).toBe(true);
  expect((await causeFor(schema.standard({}))).issues).toEqual([{ message: 'is missing', path: ['name'] }]);
});

test("Hono's standard validator is given nothing but texts and paths to send", async () => {
  const response = await new Hono().get('/', sValidator('query', new Booking())).request('/?name=');
  expect((await response.json()).error).toEqual([{ message: 'must be filled', path: ['name'] }]);
});

describe.each([
  ['a schema', schema],
  ['a contract', new Booking()],
])('%s', (_, validator) => {
  test('gives a value without issues, and no promise', () => {
    expect(validator['~standard'].validate({ name: 'Ada' })).toStrictEqual({ value: { name: 'Ada' } });
  });

  test('prefers libraryOptions to what is bound', () => {
    const { validate } = validator.standard({ locale: 'en' })['~standard'];
    expect(validate({}, { libraryOptions: { locale: 'de' } }).issues[0].message).toBe(de.errors.missing);
  });

  test('exports JSON Schema for its input and its output', () => {
    const { input, output } = validator['~standard'].jsonSchema;
    const accepts = new Ajv2020({ strict: false }).compile(output({ target: 'draft-2020-12' }));
    expect([{ name: 'Ada' }, { name: '' }].map((value) => accepts(value))).toEqual([true, false]);
    expect(input({ target: 'draft-07' })).toMatchObject({
      $schema: expect.stringContaining('-07'),
      required: ['name'],
    });
    expect(() => input({ target: 'draft-03' })).toThrow('target');
  });

  test('exports descriptions in a bound locale', () => {
    const { input } = validator.standard({ locale: 'de' })['~standard'].jsonSchema;
    expect(input({ target: 'openapi-3.0' }).properties.name.description).toBe('Der Name');
  });
});
