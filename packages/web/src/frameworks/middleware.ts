import { demand } from '../../../core/src/index.ts';
import { descriptionIn, type RuntimeResult } from '../../../schema/src/index.ts';
import type { Eventually } from '../eventually.ts';
import type { MiddlewareOptions } from '../options.ts';
import type { Incoming } from '../request/incoming.ts';
import { checkOptions, describeValidator, validate } from '../validate.ts';
import type { PerRequest } from '../validator.ts';

/** Validates one request. It gives no result if the client has gone, since there is nobody to answer. */
export type Guard<Req> = (request: Req, incoming: Incoming) => Eventually<RuntimeResult | undefined>;

const CALLBACKS = ['context', 'locale', 'timeZone', 'onFailure'] as const;

/** What `safeParams` does in every framework. Mistakes in its arguments throw here, ahead of any request. */
export function guardOf<V, Req>(
  contract: V | PerRequest<Req, V>,
  options: MiddlewareOptions<V, Req> & { readonly onFailure?: unknown },
): Guard<Req> {
  demand(
    typeof options !== 'function',
    'safeParams: a function goes in an object of options, as in safeParams(contract, { onFailure }).',
  );
  checkOptions(options, [...CALLBACKS, 'full', 'paths', 'meta'], 'safeParams');
  demand([undefined, 'input', 'declared'].includes(options.paths), "safeParams: paths must be 'input' or 'declared'.");
  for (const name of CALLBACKS) {
    demand(
      options[name] === undefined || typeof options[name] === 'function',
      `safeParams: ${name} must be a function.`,
    );
  }
  // A contract's class is a function too.
  const isPerRequest = typeof contract === 'function' && !descriptionIn(contract);
  if (!isPerRequest) describeValidator(contract);

  if (!isPerRequest && !options.context && !options.locale && !options.timeZone) {
    const call = { validator: contract };
    return (_request, incoming) => validate(call, incoming, options);
  }
  return async (request, incoming) => {
    const validator = isPerRequest ? await (contract as PerRequest<Req, V>)(request) : contract;
    const context = options.context && ((await options.context(request)) as object | undefined);
    const locale = options.locale && (await options.locale(request));
    const timeZone = options.timeZone && (await options.timeZone(request));
    return validate({ validator, context, locale, timeZone }, incoming, options);
  };
}

/** An `Error` for a thrown value that the framework would not take for one. The value is its `cause`. */
export function errorFor(thrown: unknown): Error {
  return new Error('A value that is no Error was thrown.', { cause: thrown });
}
