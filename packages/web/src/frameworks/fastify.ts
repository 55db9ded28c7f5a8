// The entry point `proviso/fastify`.
import type { FastifyReply, FastifyRequest, RawRequestDefaultExpression, RawServerBase } from 'fastify';
import type { Output, RuntimeResult } from '../../../schema/src/index.ts';
import { andThen, type Eventually } from '../eventually.ts';
import { readDocumentOption, type DocumentOptions } from '../openapi/document-options.ts';
import type { MiddlewareOptions } from '../options.ts';
import type { Refusal } from '../request/incoming.ts';
import type { FailedWith, PerRequest, Validator } from '../validator.ts';
import { answerInFastify, fromFastify } from './fastify-exchange.ts';
import { refusalOfParser } from './fastify-parsers.ts';
import { swaggerTransformFor } from './fastify-swagger.ts';
import { errorFor, guardOf } from './middleware.ts';

/** The settings of `safeParams`. */
export interface SafeParamsOptions<V> extends MiddlewareOptions<V, FastifyRequest> {
  /** Answers a request that failed, in place of the problem response. The route's handler does not run. */
  readonly onFailure?: ((result: FailedWith<V>, request: FastifyRequest, reply: FastifyReply) => unknown) | undefined;
  /** Describes the route to @fastify/swagger, with its problem responses. */
  readonly document?: boolean | DocumentOptions | undefined;
}

/** Options of a route, from which Fastify infers the type of `request.body`. */
export interface SafeParams<Values> {
  /** `maxBodyBytes`, if it is set, for Fastify's own parsers. */
  readonly bodyLimit?: number;
  /** Validates the request. A route with hooks of its own must list this one after them. */
  readonly preHandler: (request: object, reply: object, done: (error?: Error) => void) => void;
  /** Answers the failures of Fastify's body parsers, and hands all other errors to the next error handler. */
  // Of all route options, Fastify infers from this one alone.
  readonly errorHandler: (
    error: unknown,
    request: FastifyRequest<{ Body: Values }, RawServerBase, RawRequestDefaultExpression<RawServerBase>>,
    reply: object,
  ) => unknown;
}

/** What `document` adds to the options of a route. */
interface Documented {
  /** For @fastify/swagger. A route with a `config` of its own must spread this one into it. */
  readonly config: Readonly<Record<never, never>>;
}

/**
 * Route options that validate a request's query, body and route parameters, and put the values in `request.body`.
 * A request that fails gets a problem response.
 */
export function safeParams<V extends Validator, Document extends boolean | DocumentOptions = false>(
  contract: V | PerRequest<FastifyRequest, V>,
  options: SafeParamsOptions<NoInfer<V>> & { readonly document?: Document | undefined } = {},
): SafeParams<Output<V>> & (Document extends false ? unknown : Documented) {
  const { document, ...shared } = options;
  const guard = guardOf(contract, shared);
  const answer = (result: RuntimeResult, request: FastifyRequest, reply: FastifyReply): Promise<void> =>
    answerInFastify(result, request, reply, shared);

  /** Tells whether the handler may run. */
  const admit = (request: FastifyRequest, reply: FastifyReply): Eventually<boolean> =>
    andThen(guard(request, fromFastify(request, reply)), (result) => {
      if (!result) return false;
      if (result.failure) return answer(result, request, reply).then(() => false);
      request.body = result.values;
      return true;
    });

  // A parser fails ahead of the hooks on which the application's functions may count, such as one that finds the user.
  // So no context is asked for, and if another of them throws, the parser's error stands.
  const earlyGuard = guardOf(contract, { ...shared, context: undefined, timeZone: undefined });
  const refuse = async (error: unknown, refusal: Refusal, request: FastifyRequest, reply: FastifyReply) => {
    let result: RuntimeResult | undefined;
    try {
      result = await earlyGuard(request, { ...fromFastify(request, reply), body: () => refusal });
    } catch {
      throw error;
    }
    if (!result?.failure) throw error;
    await answer(result, request, reply);
  };

  const { maxBodyBytes } = options;
  return {
    ...(document && { config: { swaggerTransform: swaggerTransformFor(readDocumentOption(document, contract)) } }),
    ...(maxBodyBytes && { bodyLimit: Math.min(maxBodyBytes, Number.MAX_SAFE_INTEGER) }),
    // With a callback, because Fastify goes on to the handler after an async hook whose answer is still on its way.
    preHandler(request: FastifyRequest, reply: FastifyReply, done: (error?: Error) => void) {
      // Fastify takes any value for an error, except one that is falsy.
      const fail = (thrown: unknown): void => done((thrown || errorFor(thrown)) as Error);
      let admitted: Eventually<boolean>;
      try {
        admitted = admit(request, reply);
      } catch (thrown) {
        return fail(thrown);
      }
      if (admitted === true) done();
      else if (admitted) admitted.then((mayRun) => mayRun && done(), fail);
    },
    // Async, because Fastify sends what a synchronous error handler throws as a 200, unless it is an Error.
    async errorHandler(error: unknown, request: FastifyRequest, reply: FastifyReply) {
      const refusal = refusalOfParser(error, request);
      if (!refusal) throw error;
      await refuse(error, refusal, request, reply);
      // Until the answer has been sent, or Fastify would send an empty one.
      await reply;
    },
  } as SafeParams<Output<V>> & Documented;
}
