import { demand } from '../../core/src/index.ts';
import type { Output, Result } from '../../schema/src/index.ts';
import type { RequestOptions } from './options.ts';
import { bodyOf, fromFetch } from './request/fetch-request.ts';
import { checkOptions, describeValidator, validate } from './validate.ts';
import type { ContextOf, Validator } from './validator.ts';

/**
 * Validates the query, the body and the route parameters of a Fetch request, of which the later ones win.
 * The result reads in the language that `Accept-Language` prefers. A body that cannot be read is a base error.
 * It rejects if a rule throws, and when the request's signal aborts.
 */
export async function validateRequest<V extends Validator>(
  contract: V,
  request: Request,
  options: RequestOptions<ContextOf<V>> = {},
): Promise<Result<Output<V>, ContextOf<V>>> {
  checkOptions(options, ['params', 'context', 'locale', 'timeZone'], 'validateRequest');
  describeValidator(contract);
  demand(
    typeof request?.headers?.get === 'function',
    "validateRequest() takes a Fetch Request, which in Hono is c.req.raw. In Express or Fastify, use safeParams from 'proviso/express' or 'proviso/fastify'.",
  );
  const incoming = fromFetch(request, options.params, () => bodyOf(request));
  const { context, locale, timeZone } = options as RequestOptions<object>;
  const result = await validate({ validator: contract, context, locale, timeZone }, incoming, options);
  if (!result) throw request.signal.reason;
  return result as never;
}
