// Must compile. Each @ts-expect-error is a mistake that the compiler has to catch.
import express, { type RequestHandler } from 'express';
import Fastify, { type preHandlerAsyncHookHandler } from 'fastify';
import { Hono, type Context } from 'hono';
import * as forExpress from 'proviso/express';
import * as forFastify from 'proviso/fastify';
import * as forHono from 'proviso/hono';
import { problem, validateRequest } from 'proviso/web';
import { SignUp, exactly, paramsContract as contract, paramsSchema as schema, type Values } from './contracts.ts';

export async function handle(request: Request): Promise<Response> {
  const result = await validateRequest(contract, request, { params: { id: '1' }, context: { userId: 1 } });
  // @ts-expect-error the result may have passed
  problem(result);
  if (result.failure) return problem(result);
  exactly<Values>()(result.values);
  exactly<number | undefined>()(result.context.userId);
  exactly<Values>()((await validateRequest(schema, request)).unwrap());
  // @ts-expect-error the context has another type
  await validateRequest(contract, request, { context: { userId: '1' } });
  // @ts-expect-error a class is not an instance
  await validateRequest(SignUp, request);
  return Response.json(result.values);
}

const app = express();
app.post('/:id', forExpress.safeParams(contract), (request, response) => {
  exactly<Values>()(request.body);
  exactly<string>()(request.params.id);
  // @ts-expect-error no such key
  response.json(request.body.admin);
});
app.get('/', forExpress.safeParams(schema), (request) => exactly<Values>()(request.body));
express.Router().put(
  '/',
  forExpress.safeParams(async (request) => contract.with({ user: request.get('x-user') ?? '' }), {
    context: (request) => ({ userId: Number(request.get('x-id')) }),
    onFailure(result, _request, response) {
      exactly<unknown>()(result.values.name);
      response.status(400).json(result.errors());
    },
  }),
  (request) => exactly<Values>()(request.body),
);
declare const signedIn: RequestHandler;
app.post('/', signedIn, forExpress.safeParams(contract), (request) => exactly<Values>()(request.body));
app.use(forExpress.parserProblems());
// @ts-expect-error the context has another type
forExpress.safeParams(contract, { context: () => ({ userId: '1' }) });
// @ts-expect-error a class is not an instance
forExpress.safeParams(SignUp);

const fastify = Fastify();
fastify.post('/', forFastify.safeParams(contract), async (request) => {
  exactly<Values>()(request.body);
  // @ts-expect-error no such key
  return request.body.admin;
});
fastify.get('/', { ...forFastify.safeParams(schema), logLevel: 'warn' }, (request) => exactly<Values>()(request.body));
fastify.route({
  method: 'PUT',
  url: '/',
  ...forFastify.safeParams(async (request) => contract.with({ user: request.ip }), {
    onFailure: (result, _request, reply) => reply.code(400).send(result.errors()),
  }),
  handler: (request) => exactly<Values>()(request.body),
});
const checked = forFastify.safeParams(schema);
declare const authenticate: preHandlerAsyncHookHandler;
fastify.post('/', { ...checked, preHandler: [authenticate, checked.preHandler] }, (request) => {
  exactly<Values>()(request.body);
});
Fastify({ http2: true }).post('/', forFastify.safeParams(contract), (request) => exactly<Values>()(request.body));
// @ts-expect-error the context has another type
forFastify.safeParams(contract, { context: () => ({ userId: '1' }) });

type Env = { Variables: { userId: number } };
const hono = new Hono<Env>();
hono.post('/:id', forHono.safeParams(contract), (c) => {
  exactly<Values>()(c.var.safeParams);
  exactly<number>()(c.var.userId);
  exactly<string>()(c.req.param('id'));
  // @ts-expect-error no such key
  return c.json(c.var.safeParams.admin);
});
hono.put(
  '/',
  forHono.safeParams(async (c) => contract.with({ user: c.req.path }), {
    context: (c: Context<Env>) => ({ userId: c.var.userId }),
    onFailure: (result, c) => c.json(result.errors().toObject(), 400),
  }),
  (c) => (exactly<Values>()(c.get('safeParams')), c.body(null)),
);
new Hono().get('/', forHono.safeParams(schema), (c) => (exactly<Values>()(c.var.safeParams), c.body(null)));
// @ts-expect-error onFailure must answer
forHono.safeParams(contract, { onFailure() {} });
