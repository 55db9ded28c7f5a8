import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { connect } from 'node:http2';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { Contract, DefinitionError, Messages, Schema, optional, required, t } from 'proviso';
import * as forExpress from 'proviso/express';
import * as forFastify from 'proviso/fastify';
import * as forHono from 'proviso/hono';
import de from 'proviso/locales/de';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { JSON_TYPE, form, json, multipart, post, send, summary } from './support/requests.ts';
import { MIDDLEWARE, PARSED, UNREAD, listenExpress, listenFastify, listenFetch, start } from './support/servers.ts';

const messages = new Messages({ locales: { de } });
const Named = Schema.params({ name: required.filled(t.string) }, { messages });
const headerOf = (from, name) => (from.req?.header ? from.req.header(name) : from.headers[name]);

function withRules(...rules) {
  class Checked extends Contract.params(Named).options({ user: optional.value(t.string) }) {}
  for (const rule of rules) Checked.rule('name', rule);
  return new Checked();
}

describe.each(Object.entries(UNREAD))('%s', (_, way) => {
  test('takes a plain schema', async () => {
    await using server = await start(way, Named);
    expect(summary(await send(`${server.url}/things?name=Ada`))).toEqual([200, { name: 'Ada' }]);
    expect(summary(await send(`${server.url}/things`))).toEqual([422, ['#/name missing']]);
  });

  test('keeps to the limits that are set', async () => {
    await using server = await start(way, Named, { maxBodyBytes: 8, maxMultipartBytes: 100 });
    const requests = [
      form('name=Ada'),
      form('name=Adam'),
      multipart(['name', 'Adam']),
      multipart(['name', 'x'.repeat(99)]),
    ];
    for (const chunked of [false, true]) {
      const responses = await Promise.all(requests.map((each) => send(`${server.url}/things`, { ...each, chunked })));
      expect(responses.map(({ status }) => status)).toEqual([200, 413, 200, 413]);
    }
  });

  test('serves the next request after a body that it did not read to the end', async () => {
    await using server = await start(way, Named, { maxBodyBytes: 8 });
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    const large = { ...form('x'.repeat(1000)), chunked: true, agent };
    expect((await send(`${server.url}/things`, large)).status).toBe(413);
    expect((await send(`${server.url}/things`, { ...form('name=Ada'), agent })).status).toBe(200);
  });

  test("hands a rule's exception to the error handler", async () => {
    await using server = await start(
      way,
      withRules(() => Promise.reject(new Error('no database'))),
    );
    expect(summary(await send(`${server.url}/things?name=Ada`))).toEqual([500, 'caught no database']);
    expect(server.handled).toEqual([]);
  });
});

describe.each(Object.entries({ ...UNREAD, ...PARSED }))('%s', (_, way) => {
  test('aborts the rules when the client disconnects', async () => {
    let signal, fail;
    const later = vi.fn();
    const waiting = (context) => new Promise((_resolve, reject) => ([signal, fail] = [context.signal, reject]));
    await using server = await start(way, withRules(waiting, later));
    const client = request(`${server.url}/things`, json({})).on('error', () => {});
    client.end('{"name":"Ada"}');
    await vi.waitUntil(() => signal, 30_000);
    expect(signal.aborted).toBe(false);

    client.destroy();
    await once(signal, 'abort');
    // Vitest fails the run if this rejection goes unhandled.
    fail(new Error('too late'));
    expect((await send(`${server.url}/things`)).status).toBe(422);
    expect([later.mock.calls, server.handled, server.errors]).toEqual([[], [], []]);
  });
});

describe.each(Object.entries(MIDDLEWARE))('safeParams for %s', (name, way) => {
  test('puts labels before the texts if asked to', async () => {
    await using server = await start(way, Named, { full: true });
    expect(JSON.parse((await send(`${server.url}/things`)).text).errors[0].detail).toBe('name is missing');
  });

  test('asks an async function for the contract of each request', async () => {
    const contract = withRules(({ value, key, options }) => value === options.user || key.failure('is not yours'));
    await using server = await start(way, async (from) => contract.with({ user: headerOf(from, 'x-user') }));
    const as = (user) => send(`${server.url}/things`, json({ name: 'Ada' }, { 'x-user': user }));
    expect([(await as('Ada')).status, (await as('Bo')).status]).toEqual([200, 422]);
  });

  test('gives the rules the context of each request', async () => {
    const contract = withRules(({ value, key, context }) => value === context.user || key.failure('is not yours'));
    await using server = await start(way, contract, { context: async (from) => ({ user: headerOf(from, 'x-user') }) });
    const as = (user) => send(`${server.url}/things`, json({ name: 'Ada' }, { 'x-user': user }));
    expect([(await as('Ada')).status, (await as('Bo')).status]).toEqual([200, 422]);
  });

  test("prefers the application's choice of language, where it makes one", async () => {
    await using server = await start(way, Named, { locale: (from) => headerOf(from, 'x-locale') });
    const languageFor = async (headers) =>
      (await send(`${server.url}/things`, { headers })).headers['content-language'];
    expect(await languageFor({ 'x-locale': 'de-AT', 'accept-language': 'en' })).toBe('de');
    expect(await languageFor({ 'x-locale': 'xx' })).toBe('en');
    expect(await languageFor({ 'accept-language': 'de' })).toBe('de');
  });

  test('lets the application answer a failure', async () => {
    const answers = {
      Express: (body, _request, response) => response.status(409).json(body),
      Fastify: (body, _request, reply) => (reply.code(409), body),
      Hono: (body, c) => c.json(body, 409),
    };
    const onFailure = async (result, ...rest) =>
      answers[name.split(' ')[0]]([result.values, result.errors().toObject()], ...rest);
    await using server = await start(way, Named, { onFailure }, { vary: 'Origin' });
    const { status, headers, text } = await send(`${server.url}/things?name=`);
    expect([status, headers.vary]).toEqual([409, 'Origin, Accept-Language']);
    expect(JSON.parse(text)).toEqual([{ name: '' }, { name: ['must be filled'] }]);
    expect((await send(`${server.url}/things`, post(JSON_TYPE, '{'))).status).toBe(409);
    expect(server.handled).toEqual([]);
  });

  test.each(['contract', 'context', 'locale', 'onFailure'])(
    'hands an exception from %s to the error handler',
    async (where) => {
      const fail = () => Promise.reject(new Error(where));
      await using server = await (where === 'contract' ? start(way, fail) : start(way, Named, { [where]: fail }));
      expect(summary(await send(`${server.url}/things`))).toEqual([500, `caught ${where}`]);
    },
  );

  test('never runs the handler after a rule that rejects without a reason', async () => {
    await using server = await start(
      way,
      withRules(() => Promise.reject(undefined)),
    );
    expect([(await send(`${server.url}/things?name=Ada`)).status, server.handled]).toEqual([500, []]);
  });

  test.each([
    ['accept-language, Origin', 'accept-language, Origin'],
    ['*', '*'],
  ])('adds nothing to Vary: %s', async (vary, expected) => {
    await using server = await start(way, Named, {}, { vary });
    expect((await send(`${server.url}/things`)).headers.vary).toBe(expected);
  });

  test('runs no handler behind a schema for a client that has left', async () => {
    let closed: Promise<object> | undefined;
    const context = (from) => {
      const { socket } = from.env?.incoming ?? from;
      closed ??= once(socket, 'close').then(() => ({}));
      return closed;
    };
    await using server = await start(way, Named, { context });
    const client = request(`${server.url}/things?name=Ada`)
      .on('error', () => {})
      .end();
    await vi.waitUntil(() => closed !== undefined, 30_000);
    client.destroy();
    await closed;
    expect((await send(`${server.url}/things`)).status).toBe(422);
    expect([server.handled, server.errors]).toEqual([[], []]);
  });

  test('runs no rule for a client that leaves in the middle of its body', async () => {
    const rule = vi.fn();
    const context = vi.fn(() => ({}));
    await using server = await start(way, withRules(rule), { context });
    const client = request(`${server.url}/things`, form('', { 'content-length': 100 })).on('error', () => {});
    client.write('name=Ada');
    await vi.waitUntil(() => context.mock.calls.length, 30_000);
    client.destroy();
    expect((await send(`${server.url}/things`)).status).toBe(422);
    expect([rule.mock.calls, server.handled, server.errors]).toEqual([[], [], []]);
  });
});

describe.each(Object.entries({ forExpress, forFastify, forHono }))('%s', (_, { safeParams }) => {
  test.each([
    ['a contract class', [Contract.params(Named)], 'an instance of a contract'],
    ['plain keys', [{ name: required.value() }], 'by a schema'],
    ['an unknown option', [Named, { limit: 1 }], 'Unknown safeParams option "limit"'],
    ['a limit in words', [Named, { maxBodyBytes: '1mb' }], 'maxBodyBytes must be a positive integer'],
    ['a context that is no function', [Named, { context: {} }], 'context must be a function'],
  ])('refuses %s before any request', (_name, given, message) => {
    expect(() => safeParams(...given)).toThrow(DefinitionError);
    expect(() => safeParams(...given)).toThrow(message);
  });
});

const Aged = Schema.params({ age: required.filled(t.integer) });

describe('Express', () => {
  test('lets a second safeParams see the whole body', async () => {
    const app = express().use(forExpress.safeParams(Named));
    app.post('/', forExpress.safeParams(Aged), ({ body }, response) => response.json(body));
    await using server = await listenExpress(app);
    expect(summary(await send(server.url, form('name=Ada&age=36')))).toEqual([200, { age: 36 }]);
  });

  test('says so when other middleware has used up the body', async () => {
    const app = express().use((incoming, _response, next) => void incoming.resume().on('end', next));
    app.post('/', forExpress.safeParams(Named));
    app.use((error, _request, response, _next) => response.status(500).end(error.message));
    await using server = await listenExpress(app);
    expect((await send(server.url, form('name=Ada'))).text).toContain('has been read, but not parsed');
  });

  test("names the parser's own limit when that refuses a body", async () => {
    await using server = await listenExpress(express().use(express.json({ limit: 5 }), forExpress.parserProblems()));
    expect((await send(server.url, json({ name: 'Ada' }))).text).toContain('the limit in bytes is 5');
  });
});

describe('Fastify', () => {
  const echo = ({ body }) => body;

  test('takes JSON without any set-up, and names the types that it has parsers for', async () => {
    await using server = await listenFastify(Fastify().post('/', forFastify.safeParams(Named), echo));
    expect(summary(await send(server.url, json({ name: 'Ada' })))).toEqual([200, { name: 'Ada' }]);
    const { status, text } = await send(server.url, form('name=Ada'));
    expect([status, JSON.parse(text).errors[0].detail]).toEqual([415, expect.stringMatching(/: application\/json$/)]);
  });

  test('reads a body, and notices a cancelled request, over HTTP/2', async () => {
    let signal;
    const waiting = (context) => context.value === 'slow' && new Promise(() => (signal = context.signal));
    const app = Fastify({ http2: true }).addContentTypeParser('*', (_request, _payload, done) => done(null));
    app.post('/', forFastify.safeParams(withRules(waiting)), echo);
    const session = connect(await app.listen({ port: 0, host: '127.0.0.1' }));
    onTestFinished(() => (session.destroy(), app.close()));
    const open = (body) => session.request({ ':method': 'POST', ...form('').headers }).end(body);
    expect((await open('name=Ada').toArray()).join('')).toBe('{"name":"Ada"}');
    const slow = open('name=slow');
    await vi.waitUntil(() => signal, 30_000);
    slow.close();
    await expect.poll(() => signal.aborted, { timeout: 30_000 }).toBe(true);
  });

  test('works under inject', async () => {
    const app = Fastify().addContentTypeParser('*', (_request, _payload, done) => done(null));
    app.post('/', forFastify.safeParams(Named), echo);
    expect((await app.inject({ url: '/', ...form('name=Ada') })).json()).toEqual({ name: 'Ada' });
    expect((await app.inject({ url: '/', ...json({}) })).statusCode).toBe(422);
  });

  test("raises the limit of Fastify's parser along with its own", async () => {
    const app = Fastify().post('/', forFastify.safeParams(Named, { maxBodyBytes: Infinity }), () => 'ok');
    expect((await app.inject({ url: '/', ...json({ name: 'x'.repeat(2 ** 21) }) })).statusCode).toBe(200);
  });

  test('still answers broken JSON with 400 when its functions count on a later hook', async () => {
    const app = Fastify().addHook('preHandler', async (incoming) => void (incoming.user = { locale: 'de' }));
    app.post('/context', forFastify.safeParams(Named, { context: ({ user }) => ({ locale: user.locale }) }), echo);
    app.post('/locale', forFastify.safeParams(Named, { locale: ({ user }) => user.locale }), echo);
    const broken = async (url) => (await app.inject({ url, ...post(JSON_TYPE, '{') })).json();
    expect(await broken('/context')).toMatchObject({ status: 400, errors: [{ code: 'malformedBody' }] });
    expect(await broken('/locale')).toMatchObject({ statusCode: 400, code: 'FST_ERR_CTP_INVALID_JSON_BODY' });
  });

  test("leaves the handler's own errors to Fastify", async () => {
    const gone = () => Promise.reject(Object.assign(new Error('gone'), { statusCode: 410 }));
    const app = Fastify().get('/', forFastify.safeParams(Named), gone);
    expect((await app.inject('/?name=Ada')).json()).toMatchObject({ statusCode: 410, message: 'gone' });
  });
});

describe('Hono', () => {
  test('leaves the body for a second safeParams and for the handler', async () => {
    const app = new Hono().post('/', forHono.safeParams(Named), forHono.safeParams(Aged), async (c) =>
      c.json([c.var.safeParams, await c.req.json()]),
    );
    const response = await app.request('/', json({ name: 'Ada', age: '36' }));
    expect(await response.json()).toEqual([{ age: 36 }, { name: 'Ada', age: '36' }]);
  });

  test.each([false, true])('leaves the body for the handler on Node too (chunked: %s)', async (chunked) => {
    const app = new Hono().post('/', forHono.safeParams(Named), async (c) => c.text(await c.req.text()));
    await using server = await listenFetch(app.fetch);
    expect((await send(server.url, { ...form('name=Ada&age=36'), chunked })).text).toBe('name=Ada&age=36');
  });

  test('does not trust the Content-Length of a request that a middleware has replaced', async () => {
    let chunks = 0;
    const app = new Hono().use((c, next) => {
      const body = new ReadableStream({
        pull: (stream) => (++chunks > 100 ? stream.close() : stream.enqueue(new Uint8Array(10))),
      });
      c.req.raw = new Request(c.req.url, { method: 'POST', headers: c.req.header(), body, duplex: 'half' });
      return next();
    });
    await using server = await listenFetch(app.post('/', forHono.safeParams(Named, { maxBodyBytes: 20 })).fetch);
    expect((await send(server.url, form('name=Ada'))).status).toBe(413);
    expect(chunks).toBeLessThan(10);
  });

  test('keeps the headers of earlier middleware, but names its own language', async () => {
    const app = new Hono().use((c, next) => (c.header('X-Trace', '1'), c.header('Content-Language', 'fr'), next()));
    const { headers } = await app.get('/', forHono.safeParams(Named)).request('/');
    expect([headers.get('X-Trace'), headers.get('Content-Language')]).toEqual(['1', 'en']);
  });
});
