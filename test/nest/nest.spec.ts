// Jest runs this on Nest 11, and Vitest on Nest 12. Both give `test` and `expect` as globals.
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { writeFileSync } from 'node:fs';
import { parserProblems } from 'proviso/express';
import { RequestRefusedError, SafeParams } from 'proviso/nest';
import { TABLE, Thing, messages } from '../web/support/agreement.ts';
import { form, json, send, summary } from '../web/support/requests.ts';
import { AppModule, CatchAll, NewerModule, WithoutProvider, seen } from './app.ts';
// run.mjs takes this file from docs/nest.md.
import { createApp } from './manual.ts';

const quiet = { logger: false, abortOnError: false, forceCloseConnections: true };

// The names are those by which the table exempts a parser.
const PLATFORMS = {
  Express: () => NestFactory.create(AppModule, { ...quiet, bodyParser: false }),
  async 'Express with extended parsers'() {
    const app = await NestFactory.create(AppModule, quiet);
    app.useBodyParser('json', { limit: '1mb' }).useBodyParser('urlencoded', { limit: '1mb', extended: true });
    return app.use(parserProblems({ messages }));
  },
  async Fastify() {
    const adapter = new FastifyAdapter();
    adapter.getInstance().removeAllContentTypeParsers();
    adapter.getInstance().addContentTypeParser('*', (_request, _payload, done) => done(null));
    return NestFactory.create(AppModule, adapter, { ...quiet, bodyParser: false });
  },
};

beforeEach(() => Object.values(seen).forEach((list) => (list.length = 0)));

describe.each(Object.keys(PLATFORMS))('on %s', (name) => {
  let app, url;
  beforeAll(async () => {
    app = await PLATFORMS[name]();
    app.useGlobalFilters(new CatchAll(app.getHttpAdapter()));
    app.useGlobalPipes({ transform: (value) => (typeof value === 'object' ? { ...value } : value) });
    await app.listen(0, '127.0.0.1');
    url = await app.getUrl();
  });
  afterAll(() => app.close());

  // Fastify refuses a broken Content-Type itself, and Nest words that 415. docs/nest.md says so.
  const isExempt = (row) =>
    row[4]?.test(name) || (name === 'Fastify' && row[0] === 'refuses a type that is not well formed');

  test.each(TABLE.filter((row) => !isExempt(row)).map((row) => row.slice(0, 4)))(
    '%s',
    async (_, path, request, expected) => {
      expect(summary(await send(`${url}/things${path}`, request))).toEqual(expected);
      expect(seen.handled).toHaveLength(expected[0] === 200 ? 1 : 0);
    },
  );

  test("answers in the language of the reader, past the application's filter", async () => {
    const { headers, text } = await send(`${url}/things?id=x`, { headers: { 'accept-language': 'fr, de-CH;q=0.8' } });
    expect(JSON.parse(text).errors).toEqual([
      { pointer: '#/id', code: 'integer', detail: 'muss eine ganze Zahl sein' },
    ]);
    expect(headers).toMatchObject({
      'content-type': 'application/problem+json',
      'content-language': 'de',
      vary: 'Accept-Language',
    });
    expect(seen.caught).toEqual([]);
  });

  const transfer = (amount, ceiling) => send(`${url}/transfers`, json({ amount }, { 'x-ceiling': ceiling }));

  test('gives each of several requests at once its own request-scoped dependency', async () => {
    const answers = await Promise.all([10, 100, 20].map((ceiling) => transfer(50, ceiling)));
    const bodies = answers.map(({ text }) => JSON.parse(text));
    expect(bodies.map((body) => body.cents ?? body.errors[0].detail)).toEqual(['is above 10', 5000, 'is above 20']);
  });

  test('shows interceptors the refusal', async () => {
    await transfer('x', 1);
    expect(seen.intercepted).toEqual([expect.any(RequestRefusedError)]);
    expect(seen.intercepted[0].statusCode).toBe(422);
  });

  test("hands what a rule throws to the application's filter", async () => {
    expect((await transfer(13, 100)).status).toBe(500);
    expect(seen.caught.map(({ message }) => message)).toEqual(['The rule broke.']);
  });

  test('takes the options of the other middleware', async () => {
    const follow = async (id, request) =>
      JSON.parse((await send(`${url}/follows/${id}`, { ...request, method: 'PUT' })).text);
    expect(await follow(2, { headers: { 'x-user': 1 } })).toEqual({ id: 2 });
    expect((await follow(1, { headers: { 'x-user': 1 } })).errors[0].detail).toMatch(/^\w+ is your own$/);
    expect((await follow('x', { headers: { 'x-locale': 'de' } })).errors[0].detail).toContain('ganze Zahl');
    expect((await follow(2, form('a'.repeat(21)))).status).toBe(413);
  });

  test("lets onFailure answer, or throw one of Nest's exceptions", async () => {
    expect(await send(`${url}/answers`)).toMatchObject({ status: 409, text: 'No.' });
    expect(await send(`${url}/throws`)).toMatchObject({ status: 400, text: '{"q":["is missing"]}' });
    expect(seen.caught).toHaveLength(1);
  });
});

test("works in an application with Nest's default settings", async () => {
  const app = await NestFactory.create(AppModule, quiet);
  await app.listen(0, '127.0.0.1');
  const ask = async (request) => summary(await send(`${await app.getUrl()}/things/7`, request));
  const answers = [await ask(form('tags=a')), await ask(json({ name: '' }))];
  await app.close();
  expect(answers).toEqual([
    [200, { id: 7, tags: ['a'] }],
    [422, ['#/name filled']],
  ]);
});

test("the manual's sample signs up one address and refuses another", async () => {
  const app = await createApp();
  await app.listen(0, '127.0.0.1');
  const signUp = async (email) => JSON.parse((await send(`${await app.getUrl()}/users`, json({ email }))).text);
  const answers = [await signUp('bo@example.com'), await signUp('ada@example.com')];
  await app.close();
  expect(answers).toMatchObject([{ welcome: 'bo@example.com' }, { errors: [{ detail: 'is taken' }] }]);
});

test('a contract without a provider stops the start, by its name', async () => {
  await expect(NestFactory.create(WithoutProvider, quiet)).rejects.toThrow(/dependencies of the @SafeParams\(Thing\)/);
});

test('mistakes in the arguments throw where the decorator stands', () => {
  expect(() => SafeParams(Thing, { lokale: () => 'de' })).toThrow('Unknown safeParams option "lokale"');
  expect(() => SafeParams(undefined)).toThrow('files that import each other');
  expect(() => SafeParams(class Service {})).toThrow('Service is no contract');
  expect(() => SafeParams(Thing, { document: { version: '2.0' } })).toThrow("'3.0' or '3.1'");
  expect(() => SafeParams(Thing)({}, 'create', { value() {} })).toThrow("goes on a handler's parameter");
});

describe('@nestjs/swagger', () => {
  async function documentOf(module, version, prefix = '') {
    const app = await NestFactory.create(module, quiet);
    const config = new DocumentBuilder().setTitle('Test').setVersion('1').setOpenAPIVersion(version).build();
    const [first, second] = [1, 2].map(() =>
      JSON.stringify(SwaggerModule.createDocument(app.setGlobalPrefix(prefix), config)),
    );
    await app.close();
    expect(second).toBe(first);
    const document = JSON.parse(first);
    // These are for the table of requests, and Nest lists methods for @All that OpenAPI lacks.
    for (const path of ['/things', '/things/{id}']) delete document.paths[path];
    // run.mjs has it validated.
    writeFileSync(`document-${version}.json`, JSON.stringify(document));
    return document;
  }
  const places = ({ parameters }) => parameters.map((each) => `${each.in} ${each.name}${each.required ? '' : '?'}`);
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
  let paths, components;
  beforeAll(async () => void ({ paths, components } = await documentOf(AppModule, '3.0.0')));

  test('shows the parameters, the body and the components', () => {
    const save = paths['/blogs/{blog}/articles/{id}'].put;
    expect(places(save)).toEqual(['path blog', 'path id', 'query draft?']);
    expect(save.requestBody.content['application/json'].schema).toEqual({
      type: 'object',
      properties: { cover: ref('Cover'), comments: { type: 'array', items: ref('Comment') } },
      required: ['comments'],
    });
    expect(components.schemas.Comment.properties).toMatchObject({
      replies: { items: ref('Comment') },
      score: { nullable: true },
    });
    expect(Object.keys(components.schemas.Cover)).toEqual(['anyOf']);
    expect(Object.keys(paths['/blogs/{blog}/photos'].post.requestBody.content)).toEqual(['multipart/form-data']);
  });

  test("shows the problem responses beside the handler's own, or beside Nest's default", () => {
    const { summary: title, responses } = paths['/blogs/{blog}/articles/{id}'].put;
    expect([title, responses[200].description]).toEqual(['Save', 'Saved.']);
    const { code } = responses[422].content['application/problem+json'].schema.properties.errors.items.properties;
    expect(code.enum).toEqual(expect.arrayContaining(['filled', 'gt', 'taken']));
    expect(Object.keys(paths['/transfers'].post.responses)).toEqual(['201', '400', '413', '415', '422']);
  });

  test("lets the handler's own decorators win", () => {
    const { parameters } = paths['/blogs/{blog}/search'].get;
    expect(parameters).toMatchObject([
      { name: 'q', description: 'My own' },
      { name: 'blog' },
      { name: 'near', style: 'deepObject' },
    ]);
  });

  test('writes OpenAPI 3.1, and takes the parameters of a prefix', async () => {
    const document = await documentOf(NewerModule, '3.1.0', ':blog');
    expect(places(document.paths['/{blog}/{id}'].post)).toEqual(['path blog', 'path id']);
    expect(document.components.schemas.Comment.properties.score).toEqual({
      type: ['integer', 'null'],
      exclusiveMinimum: 0,
    });
  });
});
