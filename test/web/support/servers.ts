// One route, `/things/:id?`, served in every way that Proviso supports. Its handler answers with the values.
import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import compress from '@fastify/compress';
import formbody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import { serve } from '@hono/node-server';
import express from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import * as forExpress from 'proviso/express';
import * as forFastify from 'proviso/fastify';
import * as forHono from 'proviso/hono';
import { problem, validateRequest } from 'proviso/web';

/** Values as JSON, with a file as its name, type and size. */
const show = (values) =>
  JSON.stringify(values, (_, value) => (value instanceof File ? `${value.name} ${value.type} ${value.size}` : value));

/** Waits for a Node server on loopback, and gives its address and a way to end it. */
export async function started(server) {
  if (!server.listening) await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async [Symbol.asyncDispose]() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}

export const listenExpress = (app) => started(app.listen(0, '127.0.0.1'));
export const listenFetch = (fetch) =>
  started(serve({ fetch, port: 0, hostname: '127.0.0.1', overrideGlobalObjects: false }));
export async function listenFastify(app) {
  await app.listen({ port: 0, host: '127.0.0.1' });
  return started(app.server);
}

function fetchHandler(contract, options, { seen, vary }) {
  return listenFetch(async (request) => {
    const id = new URL(request.url).pathname.split('/')[2];
    try {
      const result = await validateRequest(contract, request, { ...options, params: { id } });
      if (result.success) return new Response(seen(result.values));
      const response = problem(result);
      if (vary) response.headers.set('Vary', `${vary}, ${response.headers.get('Vary')}`);
      return response;
    } catch (error) {
      return new Response(`caught ${error.message}`, { status: 500 });
    }
  });
}

const onExpress =
  (create, path) =>
  (...parsers) =>
  (contract, options, { seen, vary, messages, errors }) => {
    const app = create();
    app.use((_request, response, next) => (vary && response.set('Vary', vary), next()), ...parsers);
    app.all(path, forExpress.safeParams(contract, options), (request, response) => {
      response.end(seen(request.body));
    });
    app.use(forExpress.parserProblems({ messages }));
    app.use((error, _request, response, _next) => {
      errors.push(error);
      response.status(500).end(`caught ${error.message}`);
    });
    return listenExpress(app);
  };

export const withExpress = onExpress(express, '/things{/:id}');
export const withExpress4 = onExpress(express4, '/things/:id?');

export const withFastify =
  (prepare) =>
  async (contract, options, { seen, vary, errors }) => {
    const app = Fastify();
    await prepare(app);
    app.addContentTypeParser('*', (_request, _payload, done) => done(null));
    app.addHook('onRequest', (_request, reply, done) => (vary && reply.header('Vary', vary), done()));
    // With this hook, an answer is still on its way when `send` returns.
    app.addHook('onSend', () => new Promise((resolve) => setImmediate(resolve)));
    app.setErrorHandler((error, _request, reply) => {
      errors.push(error);
      return reply.code(500).send(`caught ${error.message}`);
    });
    app.all('/things/:id?', forFastify.safeParams(contract, options), (request) => seen(request.body));
    return listenFastify(app);
  };

export const withHono =
  (readFirst?) =>
  (contract, options, { seen, vary, errors }) => {
    const app = new Hono();
    app.use(async (c, next) => {
      if (vary) c.header('Vary', vary);
      await readFirst?.(c.req).catch(() => {});
      await next();
    });
    app.onError((error, c) => {
      errors.push(error);
      return c.text(`caught ${error.message}`, 500);
    });
    app.all('/things/:id?', forHono.safeParams(contract, options), (c) => c.body(seen(c.var.safeParams)));
    return listenFetch(app.fetch);
  };

const limit = '1mb';
const isForm = (request) => /form/.test(request.header('content-type') ?? '');

/** The middleware, with the body unread. */
export const MIDDLEWARE = {
  Express: withExpress(),
  'Express 4': withExpress4(),
  Fastify: withFastify((app) => app.removeAllContentTypeParsers()),
  Hono: withHono(),
};

/** Every way in which Proviso reads the body itself. */
export const UNREAD = { validateRequest: fetchHandler, ...MIDDLEWARE };

/** Fastify with plugins and hooks that leave the body unread, though perhaps in another stream. */
export const PLUGGED = {
  'Fastify behind @fastify/compress': withFastify((app) => (app.removeAllContentTypeParsers(), app.register(compress))),
  'Fastify behind unattached @fastify/multipart': withFastify(
    (app) => (app.removeAllContentTypeParsers(), app.register(multipart)),
  ),
  'Fastify behind a preParsing hook': withFastify((app) => {
    app.removeAllContentTypeParsers();
    app.addHook('preParsing', async (_request, _reply, payload) => payload.pipe(new PassThrough()));
  }),
};

/** The middleware behind the application's own parsers. */
export const PARSED = {
  'Express with flat parsers': withExpress(express.json({ limit }), express.urlencoded({ limit })),
  'Express with extended parsers': withExpress(express.json({ limit }), express.urlencoded({ limit, extended: true })),
  'Express 4 with flat parsers': withExpress4(
    express4.json({ limit }),
    express4.urlencoded({ limit, extended: false }),
  ),
  'Express with a raw parser': withExpress(express.raw({ limit: '32mb', type: () => true })),
  'Fastify with its parsers': withFastify((app) => app.register(formbody)),
  'Hono after arrayBuffer()': withHono((request) => request.arrayBuffer()),
  'Hono after json() or parseBody()': withHono((request) => (isForm(request) ? request.parseBody() : request.json())),
  'Hono after json() or formData()': withHono((request) => (isForm(request) ? request.formData() : request.json())),
};

/** Starts one of the above. `handled` has the values that reached the handler, and `errors` what was thrown. */
export async function start(way, contract, options = {}, surroundings = {}) {
  const handled: unknown[] = [];
  const errors: unknown[] = [];
  const seen = (values) => (handled.push(values), show(values));
  return { ...(await way(contract, options, { ...surroundings, seen, errors })), handled, errors };
}
