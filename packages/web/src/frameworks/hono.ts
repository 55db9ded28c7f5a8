// The entry point `proviso/hono`.
import type { Context, Env, MiddlewareHandler } from 'hono';
import { demand } from '../../../core/src/index.ts';
import type { Output, RuntimeResult } from '../../../schema/src/index.ts';
import type { MiddlewareOptions } from '../options.ts';
import { problem } from '../problem.ts';
import type { FailedWith, PerRequest, Validator } from '../validator.ts';
import { fromHono } from './hono-request.ts';
import { errorFor, guardOf } from './middleware.ts';
import { varyByLanguage } from './vary.ts';

/** The settings of `safeParams`. */
export interface SafeParamsOptions<V, E extends Env = Env> extends MiddlewareOptions<V, Context<E>> {
  /** Answers a request that failed, in place of the problem response. The route's handler does not run. */
  readonly onFailure?: ((result: FailedWith<V>, c: Context<E>) => Response | Promise<Response>) | undefined;
}

/** The status that servers log for a client that has gone. */
const CLIENT_CLOSED = 499;

/**
 * Middleware that validates a request's query, body and route parameters, and puts the values in `c.var.safeParams`.
 * A request that fails gets a problem response.
 */
export function safeParams<V extends Validator, E extends Env = Env>(
  contract: V | PerRequest<Context<E>, V>,
  options: SafeParamsOptions<NoInfer<V>, E> = {},
): MiddlewareHandler<{ Variables: { safeParams: Output<V> } }> {
  const guard = guardOf(contract, options);

  /** The answer to a request whose handler may not run. */
  const refuse = async (result: RuntimeResult | undefined, c: Context<E>): Promise<Response> => {
    if (!result) return new Response(null, { status: CLIENT_CLOSED });
    const response = await (options.onFailure
      ? options.onFailure(result as never, c)
      : problem(result as never, { full: options.full, paths: options.paths, meta: options.meta }));
    demand(response, 'safeParams: onFailure must return a response, as in return c.html(page, 422).');
    // Hono lays the headers of earlier middleware over a response's own.
    const vary = varyByLanguage(c.res.headers.get('Vary'), response.headers.get('Vary'));
    const language = response.headers.get('Content-Language');
    c.res = response;
    c.header('Vary', vary);
    if (language) c.header('Content-Language', language);
    return c.res;
  };

  return async (typed, next) => {
    const c = typed as unknown as Context<E>;
    try {
      const result = await guard(c, fromHono(c));
      if (!result?.success) return await refuse(result, c);
      typed.set('safeParams', result.values as Output<V>);
    } catch (thrown) {
      // Hono gives only an Error to `onError`.
      throw thrown instanceof Error ? thrown : errorFor(thrown);
    }
    await next();
  };
}
