import { Contract, DefinitionError, Messages, Schema, optional, predicate, required, t } from 'proviso';
import { openApi } from 'proviso/openapi';
import { problem, validateRequest } from 'proviso/web';
import { describe, expect, test } from 'vitest';
import { accepts, codeOf, documentOf, expectValid, info, jsonOf, operationOf, problemOf, ref } from './support.ts';

const FORM = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';
const name = required.filled(t.string);
const id = required.value(t.integer);
const places = ({ parameters = [] }) => parameters.map((each) => `${each.in} ${each.name}${each.required ? '' : '?'}`);

test('the validator of these tests refuses a broken document, reference or schema', async () => {
  const withSchema = (schema) => ({ ...openApi({ info, routes: [] }), components: { schemas: { A: schema } } });
  await expectValid(withSchema({}));
  await expect(expectValid({ ...withSchema({}), paths: { a: {} } })).rejects.toThrow();
  await expect(expectValid(withSchema(ref('B')))).rejects.toThrow();
  await expect(expectValid(withSchema({ type: 'text' }))).rejects.toThrow();
});

describe('the keys of a contract', () => {
  class Rename extends Contract.params({
    userId: id.meta({ description: 'Whose name' }),
    name,
    notify: optional.value(t.boolean.default(false)),
  }) {}

  test.each([Rename, new Rename()])('go in the path, the chosen query and the body', async (contract) => {
    const { parameters, requestBody, document } = await operationOf({
      path: '/u/:userId',
      contract,
      query: ['notify'],
    });
    expect(Object.keys(document.paths)).toEqual(['/u/{userId}']);
    expect(parameters).toEqual([
      { name: 'userId', in: 'path', required: true, description: 'Whose name', schema: { type: 'integer' } },
      { name: 'notify', in: 'query', required: false, schema: { type: 'boolean', default: false } },
    ]);
    const schema = { type: 'object', properties: { name: { type: 'string', minLength: 1 } }, required: ['name'] };
    expect(requestBody).toEqual({ required: true, content: { 'application/json': { schema }, [FORM]: { schema } } });
  });

  test.each(['GET', 'head', 'DELETE'])('go in the query of a %s', async (method) => {
    const operation = await operationOf({ method, path: '/{tenant}/u/{userId}', contract: Rename });
    expect(places(operation)).toEqual(['path tenant', 'path userId', 'query name', 'query notify?']);
    expect(operation.requestBody).toBeUndefined();
  });

  test('have their input names, and leave no spelling of a path parameter in the body', async () => {
    const keys = { userId: id.from('uid'), firstName: name, perPage: optional.value(t.integer) };
    const contract = Schema.params(keys, { inputKeys: 'snake_case', unknownKeys: 'reject' });
    const operation = await operationOf({ path: '/:userId', contract, query: ['perPage'] });
    expect(places(operation)).toEqual(['path userId', 'query per_page?']);
    const isValid = accepts(operation.document, jsonOf(operation.requestBody));
    expect([{ first_name: 'A' }, { first_name: 'A', uid: 1 }, {}].map(isValid)).toEqual([true, false, false]);
  });

  test('make no body if all are parameters, and an optional one if none is required', async () => {
    expect(await operationOf({ path: '/:id', contract: Schema.params({ id }) })).not.toHaveProperty('requestBody');
    const { requestBody } = await operationOf({ path: '/:userId', contract: Rename.partial() });
    expect(requestBody.required).toBe(false);
  });

  test('are written with brackets where they hold an object, as the request is read', async () => {
    const contract = Schema.params({ near: optional.object({ city: name }), tags: optional.array(t.string) });
    const { parameters } = await operationOf({ method: 'GET', contract });
    expect(parameters.map(({ style }) => style)).toEqual(['deepObject', undefined]);
    const { requestBody } = await operationOf({ contract });
    expect(requestBody.content[FORM].encoding).toEqual({ near: { style: 'deepObject', explode: true } });
  });

  test('are still listed behind a before hook, which may make anything of them', async () => {
    const contract = Schema.params({ id, name }).before((input) => input);
    expect(places(await operationOf({ method: 'GET', path: '/:id', contract }))).toEqual(['path id', 'query name?']);
  });

  test('carry the labels of the chosen language', async () => {
    const messages = new Messages({ locales: { de: { keys: { name: { label: 'Vorname' } } } } });
    const { requestBody } = await operationOf({ contract: Schema.json({ name }, { messages }) }, { locale: 'de' });
    expect(jsonOf(requestBody).properties.name.title).toBe('Vorname');
  });
});

describe('a body', () => {
  const typesOf = async (contract, more?) =>
    Object.keys((await operationOf({ contract, ...more })).requestBody.content);

  test('is JSON alone unless the contract reads forms, or the route says otherwise', async () => {
    expect(await typesOf(Schema.json({ name }))).toEqual(['application/json']);
    const mediaTypes = ['application/merge-patch+json'];
    expect(await typesOf(Schema.params({ name }), { mediaTypes })).toEqual(mediaTypes);
  });

  test('may be a list', async () => {
    const { requestBody } = await operationOf({ path: '/:id', contract: t.array(t.string) });
    expect([requestBody.required, jsonOf(requestBody)]).toEqual([true, { type: 'array', items: { type: 'string' } }]);
  });

  test('with a required upload is multipart, and names the types of its files', async () => {
    const photos = required.array(t.file, { mimeType: ['image/png', 'image/jpeg'] });
    const { requestBody } = await operationOf({ contract: Schema.params({ name, photos }) });
    expect(Object.keys(requestBody.content)).toEqual([MULTIPART]);
    expect(requestBody.content[MULTIPART]).toMatchObject({
      schema: { properties: { photos: { items: { type: 'string', format: 'binary' } } } },
      encoding: { photos: { contentType: 'image/png, image/jpeg' } },
    });
  });

  test('with an optional upload may also be JSON without it', async () => {
    const { content } = (await operationOf({ contract: Schema.params({ name, cv: optional.value(t.file) }) }))
      .requestBody;
    const keys = Object.entries(content).map(([type, { schema }]) => [type, Object.keys(schema.properties)]);
    expect(Object.fromEntries(keys)).toEqual({ [MULTIPART]: ['name', 'cv'], 'application/json': ['name'] });
  });

  test('that is a variant keeps its branches, without the parameters', async () => {
    const contract = t.variant('kind', {
      card: Schema.json({ id, number: name }).meta({ id: 'Card' }),
      cash: Schema.json({ id, change: optional.value(t.integer) }),
    });
    const { requestBody, document, ...operation } = await operationOf({ path: '/:id', contract });
    expect(operation.parameters).toEqual([{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }]);
    const bodies = [{ kind: 'card', number: '1' }, { kind: 'cash' }, { kind: 'card' }, { kind: 'gold' }];
    expect(bodies.map(accepts(document, jsonOf(requestBody)))).toEqual([true, true, false, false]);
    expect(places(await operationOf({ method: 'GET', contract }))).toEqual([
      'query kind',
      'query id',
      'query number?',
      'query change?',
    ]);
  });
});

describe('a form', () => {
  const keys = {
    secret: required.value(t.password),
    news: required.value(t.checkbox),
    name: required.value(t.string),
    tip: optional.value(t.decimal),
    at: optional.value(t.dateTime),
  };
  const config = { timeZone: 'Europe/Berlin' };

  test('is URL-encoded or JSON, marks its password, and does not require its checkbox', async () => {
    const { content } = (await operationOf({ contract: Contract.form(keys, config) })).requestBody;
    expect(Object.keys(content)).toEqual(['application/json', FORM]);
    expect(content[FORM].schema).toMatchObject({
      properties: { secret: { type: 'string', format: 'password' }, news: { type: 'boolean' } },
      required: ['secret', 'name'],
    });
  });

  test('lists the codes of what people mistype, which a params schema does not', async () => {
    const contract = Schema.form(keys, config);
    const typed = { secret: '', name: 'a\0', tip: '1.500', at: '2030-03-31T02:30' };
    const codes = [{ locale: 'de' }, { timeZone: 'Nowhere' }].flatMap((options) =>
      Array.from(contract.call(typed, options).errors(), ({ code }) => code),
    );
    expect(new Set(codes)).toEqual(new Set(['filled', 'characters', 'ambiguous', 'skippedTime', 'unknownTimeZone']));
    const listed = async (schema) => codeOf((await operationOf({ contract: schema })).responses[422]).enum;
    expect(await listed(contract)).toEqual(expect.arrayContaining(codes));
    expect((await listed(Schema.params(keys))).filter((code) => codes.includes(code))).toEqual([]);
    expect(await listed(Schema.json({ tip: optional.value(t.form.number) }))).toContain('ambiguous');
  });
});

describe('components', () => {
  const Address = t.object({ city: name }).meta({ id: 'Address', description: 'A place' });
  const post = (path, contract, responses?) => ({ method: 'POST', path, contract, responses });
  const ownNames = ({ components }) => Object.keys(components.schemas).filter((each) => !each.endsWith('Problem'));

  test('hold a type with an id once, whatever its keys add to it', async () => {
    const Code = t.string.constrained({ maxSize: 9 }).meta({ id: 'Code' });
    const { requestBody, document } = await operationOf({
      contract: Schema.json({
        home: required.object(Address).meta({ description: 'Where they live' }),
        work: optional.maybe(Address),
        past: optional.array(Address),
        code: required.filled(Code, { format: /^A/ }),
      }),
    });
    expect(ownNames(document)).toEqual(['Address', 'Code']);
    expect(document.components.schemas.Address.description).toBe('A place');
    expect(jsonOf(requestBody).properties).toEqual({
      home: { ...ref('Address'), description: 'Where they live' },
      work: { anyOf: [ref('Address'), { type: 'null' }] },
      past: { type: 'array', items: ref('Address') },
      code: { ...ref('Code'), minLength: 1, pattern: '^A' },
    });
  });

  test('name a contract after the schema that it was made from, and the branches of a variant with their tag', async () => {
    const pet = t.variant('kind', { cat: t.object({ name }).meta({ id: 'Cat' }), fish: {} });
    const contract = Contract.json(t.object({ pet: required.value(pet) }).meta({ id: 'Adoption' }));
    const { requestBody, document } = await operationOf({ contract });
    expect(jsonOf(requestBody)).toEqual(ref('Adoption'));
    expect(document.components.schemas.Cat.required).toEqual(['kind', 'name']);
  });

  test('leave the name with the type itself, and not with one derived from it', async () => {
    const User = Schema.json({ id, name }).meta({ id: 'User' });
    const derived = [User.partial(), User.omit('id'), User.extend({ more: name }), User];
    const document = await documentOf(derived.map((contract, index) => post(`/${index}`, contract)));
    expect(ownNames(document)).toEqual(['User']);
    expect(document.components.schemas.User.required).toEqual(['id', 'name']);
  });

  test('tell input from output where they differ', async () => {
    const Code = t.string.meta({ id: 'Code' });
    const Item = Schema.json({ code: required.value(Code), qty: optional.value(t.integer.default(1)) }).meta({
      id: 'Item',
    });
    const document = await documentOf([post('/a', Item), post('/b', Item, { 201: Item })]);
    const { Item: output, ItemInput: input } = document.components.schemas;
    expect(ownNames(document)).toEqual(['Item', 'Code', 'ItemInput']);
    expect([input.required, output.required]).toEqual([['code'], ['code', 'qty']]);
  });

  test('hold each recursive type once, under a name of its own', async () => {
    const tree = (key, meta = {}) => {
      const node = Schema.json({ [key]: optional.array(t.lazy(() => node)) }).meta(meta);
      return node;
    };
    const comment = tree('replies', { id: 'Comment' });
    const contracts = [tree('a'), tree('b'), tree('a'), comment, Schema.params({ top: required.value(comment) })];
    const document = await documentOf(contracts.map((contract, index) => post(`/${index}`, contract)));
    expect(ownNames(document)).toEqual([expect.stringMatching(/^type_/), expect.stringMatching(/^type_/), 'Comment']);
    expect(document.components.schemas.Comment.properties.replies.items).toEqual(ref('Comment'));
    const isValid = accepts(document, jsonOf(document.paths['/1'].post.requestBody));
    expect([{ b: [{ b: [{ a: 1 }] }] }, { b: [{ b: [{ b: 1 }] }] }].map(isValid)).toEqual([true, false]);
  });

  test.each(['Same', 'Mine', 'MalformedBodyProblem', '__proto__', 'constructor', 'a/b ü'])(
    'keep different types apart that are both called %s',
    async (shared) => {
      const routes = ['a', 'b'].map((key) => post(`/${key}`, Schema.json({ [key]: id }).meta({ id: shared })));
      const Mine = { type: 'null' };
      const document = await documentOf(routes, { components: { schemas: { Mine } } });
      const { requestBody, responses } = document.paths['/a'].post;
      const resolve = ({ $ref }) => document.components.schemas[$ref.split('/').at(-1)];
      expect(resolve(jsonOf(requestBody)).required).toEqual(['a']);
      expect(resolve(jsonOf(document.paths['/b'].post.requestBody)).required).toEqual(['b']);
      expect(resolve(problemOf(responses[400])).properties.status.const).toBe(400);
      expect(document.components.schemas.Mine).toEqual(Mine);
    },
  );
});

describe('responses', () => {
  test("are the route's own, and the problems that its method can meet", async () => {
    const contract = Schema.json({ name });
    const responses = {
      200: { description: required.value(t.string) },
      201: { description: 'A table', body: t.string, mediaType: 'text/csv', headers: { ETag: { schema: {} } } },
      404: 'No such user.',
      413: 'My own.',
    };
    const given = (await operationOf({ contract, responses })).responses;
    expect(Object.keys(given)).toEqual(['200', '201', '400', '404', '413', '415', '422']);
    expect(jsonOf(given[200]).required).toEqual(['description']);
    expect(given[201]).toMatchObject({
      content: { 'text/csv': { schema: { type: 'string' } } },
      headers: { ETag: {} },
    });
    expect([given[404], given[413]]).toEqual([{ description: 'No such user.' }, { description: 'My own.' }]);
    expect(Object.keys((await operationOf({ method: 'GET', contract })).responses)).toEqual(['200', '422']);
    expect(Object.keys((await operationOf({ path: '/:id' })).responses)).toEqual(['200']);
  });

  test('list the codes of the schema', async () => {
    const age = optional.value(t.integer, { when: [{ gt: 1 }, { even: true }] }, predicate('lucky', Boolean));
    const { responses } = await operationOf({ contract: Schema.json({ name, age }, { unknownKeys: 'reject' }) });
    expect(codeOf(responses[422]).enum.join(' ')).toBe(
      'even filled integer lucky missing object string tooDeep tooManyErrors tooManyFields unknownKey',
    );
  });

  test("allow any code for a contract's rules, unless the route lists them", async () => {
    const takes = async (more) => {
      const { responses, document } = await operationOf({ contract: Contract.json({ name }), ...more });
      return ['filled', 'invalid', 'taken', 'other'].filter(accepts(document, codeOf(responses[422])));
    };
    expect(await takes({})).toEqual(['filled', 'invalid', 'taken', 'other']);
    expect(await takes({ codes: ['taken'] })).toEqual(['filled', 'invalid', 'taken']);
  });

  test('allow any code for a conversion', async () => {
    const airport = required.value(t.string.convert((_, fail) => fail({ code: 'airport' })));
    const { responses, document } = await operationOf({ contract: Schema.json({ airport }) });
    expect(accepts(document, codeOf(responses[422]))('airport')).toBe(true);
  });

  test.each([
    [422, 'application/json', '{}'],
    [400, 'application/json', '{'],
    [413, 'application/json', ' '.repeat(20)],
    [415, 'text/plain', 'a'],
  ])('describe the %i that is really sent, and no other', async (status, type, body) => {
    const contract = Schema.json({ name });
    const request = new Request('http://localhost/', { method: 'POST', body, headers: { 'content-type': type } });
    const sent = await problem(await validateRequest(contract, request, { maxBodyBytes: 10 })).json();
    const { responses, document } = await operationOf({ contract });
    expect([400, 413, 415, 422].filter((each) => accepts(document, problemOf(responses[each]))(sent))).toEqual([
      status,
    ]);
  });
});

test("OpenAPI's own fields are copied, and a parameter of the route replaces the contract's", async () => {
  const own = { operationId: 'a', summary: 'A', tags: ['t'], security: [{ key: [] }], 'x-cost': 1 };
  const parameters = [
    { name: 'id', in: 'path', required: true, schema: { type: 'string' } },
    { name: 'If-Match', in: 'header', schema: { type: 'string' } },
  ];
  const top = {
    servers: [{ url: '/v1' }],
    components: { securitySchemes: { key: { type: 'http', scheme: 'bearer' } } },
  };
  const operation = await operationOf({ path: '/:id', contract: Schema.params({ id }), parameters, ...own }, top);
  expect(operation).toMatchObject({ ...own, parameters, document: { openapi: '3.1.0', info, ...top } });
});

const route = { method: 'GET', path: '/a/:id', contract: Schema.params({ id }) };
test.each([
  [[{ ...route, method: 'FETCH' }], 'FETCH /a/:id: method must be one of'],
  [[{ ...route, path: 'a' }], 'must start with a slash'],
  [[{ ...route, path: '/a/:id?' }], 'List each path as a route of its own'],
  [[{ ...route, path: '/a{/:id}' }], 'List each path as a route of its own'],
  [[{ ...route, path: '/:id/:id' }], 'names a parameter twice'],
  [[{ ...route, contract: undefined }], 'contract is not defined'],
  [[{ ...route, contract: Schema.params({ f: required.value(t.file) }) }], '"f" holds a file'],
  [[{ ...route, query: ['page'] }], 'query names "page", which is no key'],
  [[{ ...route, codes: 'taken' }], 'codes must be a list'],
  [[{ ...route, mediaTypes: ['text/xml'] }], 'mediaTypes must name types that Proviso reads'],
  [[{ ...route, response: {} }], 'Unknown field of a route: "response"'],
  [[{ ...route, responses: { ok: 'Fine' } }], '"ok" is no status'],
  [[{ ...route, responses: { 200: { description: 'A', schema: t.string } } }], 'Unknown field of a response: "schema"'],
  [[route, { ...route, path: '/a/{id}' }], 'listed twice'],
  [[route, { ...route, method: 'PUT', path: '/a/:key' }], 'the path /a/{id} with other names'],
  [['/a', '/b'].map((path) => ({ ...route, path, operationId: 'a' })), 'GET /b: Another route has the operationId'],
  [[null], 'a route is an object'],
  [undefined, 'routes must be a list'],
])('a mistake in the routes gets an error that names it %#', (routes, text) => {
  expect(() => openApi({ info, routes })).toThrow(DefinitionError);
  expect(() => openApi({ info, routes })).toThrow(text);
});

test('a document needs a title and a version', () => {
  expect(() => openApi({ info: { title: 'A' }, routes: [] })).toThrow('needs a title and a version');
});
