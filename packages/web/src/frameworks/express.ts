// The entry point `proviso/express`.
import type { ErrorRequestHandler, NextFunction, Request, Response } from 'express';
import { demandKnown } from '../../../core/src/index.ts';
import type { Messages } from '../../../i18n/src/index.ts';
import { refused, type Output } from '../../../schema/src/index.ts';
import type { MiddlewareOptions } from '../options.ts';
import type { FailedWith, PerRequest, Validator } from '../validator.ts';
import { answerInExpress, fromExpress } from './express-exchange.ts';
import { refusalOfParser } from './express-parsers.ts';
import { errorFor, guardOf } from './middleware.ts';

/** The settings of `safeParams`. */
export interface SafeParamsOptions<V> extends MiddlewareOptions<V, Request> {
  /** Answers a request that failed, in place of the problem response. The route's handler does not run. */
  readonly onFailure?: ((result: FailedWith<V>, request: Request, response: Response) => unknown) | undefined;
}

/** Middleware from which Express infers the type of `request.body`, and no other. */
export type SafeParams<Values> = (request: { body: Values }, response: object, next: NextFunction) => Promise<void>;

/** True for what `next` takes as leave to run a later handler. */
const meansGoOn = (value: unknown): boolean => !value || value === 'route' || value === 'router';

/**
 * Middleware that validates a request's query, body and route parameters, and puts the values in `request.body`.
 * A request that fails gets a problem response. No body parser is needed.
 */
export function safeParams<V extends Validator>(
  contract: V | PerRequest<Request, V>,
  options: SafeParamsOptions<NoInfer<V>> = {},
): SafeParams<Output<V>> {
  const guard = guardOf(contract, options);
  /** Tells whether the handler may run. */
  const admit = async (request: Request, response: Response): Promise<boolean> => {
    const result = await guard(request, fromExpress(request, response));
    if (!result) return false;
    if (result.success) {
      request.body = result.values;
      return true;
    }
    await answerInExpress(result, request, response, options);
    return false;
  };
  // It never rejects, because Express 4 would let that end the process.
  const middleware = (request: Request, response: Response, next: NextFunction): Promise<void> =>
    admit(request, response).then(
      (admitted) => (admitted ? next() : undefined),
      (thrown: unknown) => next(meansGoOn(thrown) ? errorFor(thrown) : thrown),
    );
  return middleware as SafeParams<Output<V>>;
}

/**
 * An error handler that gives the failures of `express.json()` and `express.urlencoded()` the answers of `safeParams`.
 * Express skips every route once such a parser has failed, so this goes after them. Other errors pass through.
 */
export function parserProblems(options: { readonly messages?: Messages | undefined } = {}): ErrorRequestHandler {
  demandKnown(options, ['messages'], 'parserProblems option');
  return (error, request, response, next) => {
    const found = refusalOfParser(error, request.get('content-type'));
    if (!found || response.headersSent) return next(error);
    const locale = options.messages?.negotiate(request.get('accept-language')) ?? 'en';
    answerInExpress(refused(found.refusal, options, locale), request, response, {}).catch(next);
  };
}
