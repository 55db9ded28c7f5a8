// The entry point `proviso/nest`.
import { demand, type Fields } from '../../../core/src/index.ts';
import { descriptionIn } from '../../../schema/src/index.ts';
import { problemAnswer, type AnswerOptions } from '../frameworks/answer.ts';
import { answerInExpress, fromExpress } from '../frameworks/express-exchange.ts';
import { answerInFastify, fromFastify } from '../frameworks/fastify-exchange.ts';
import { guardOf, type Guard } from '../frameworks/middleware.ts';
import { readDocumentOption } from '../openapi/document-options.ts';
import type { MiddlewareOptions } from '../options.ts';
import type { FailedWith, PerRequest, Validator } from '../validator.ts';
import { NEST_KEYS, appendMetadata, readMetadata, writeMetadata } from './metadata.ts';
import { checkNestDocumentOptions, describeWhenAsked, type NestDocumentOptions } from './swagger.ts';

/** The request or the response of Express or Fastify, as Nest types them. Annotate a function's parameter to narrow it. */
// oxlint-disable-next-line typescript/no-explicit-any
type OfPlatform = any;

/** The settings of `@SafeParams`. */
export interface SafeParamsOptions<V> extends MiddlewareOptions<V, OfPlatform> {
  /** Answers a request that failed, or throws one of Nest's exceptions. The handler does not run. */
  readonly onFailure?: ((result: FailedWith<V>, request: OfPlatform, response: OfPlatform) => unknown) | undefined;
  /** How the route shows in @nestjs/swagger. `false` leaves that to you. */
  readonly document?: boolean | NestDocumentOptions | undefined;
}

/** Nest's `ExecutionContext`. */
interface ExecutionContext {
  getType(): string;
  getArgs(): [request: OfPlatform, response: OfPlatform];
}

/** Keeps a handler from running. Interceptors see it pass, and then the filter that `@SafeParams` adds sends the answer. */
export class RequestRefusedError extends Error {
  override name = 'RequestRefusedError';
  /** The status of the problem response, or 499 if the client has gone. */
  readonly statusCode: number;

  constructor(statusCode: number) {
    super(statusCode === CLIENT_GONE ? 'The client has disconnected.' : 'The request is not valid.');
    this.statusCode = statusCode;
  }
}

const CLIENT_GONE = 499;

/** What is still to be sent for a refusal. It is kept apart, so that logging the error shows none of the request. */
const answers = new WeakMap<RequestRefusedError, () => Promise<void>>();

class RefusalFilter {
  async catch(error: RequestRefusedError): Promise<void> {
    await answers.get(error)?.();
  }
}

/** Validates a request, and gives its values. */
async function valuesOf(
  context: ExecutionContext,
  guard: Guard<OfPlatform>,
  options: AnswerOptions<OfPlatform, OfPlatform>,
): Promise<unknown> {
  demand(
    context.getType() === 'http',
    `@SafeParams reads HTTP requests. In a ${context.getType()} handler, call the contract yourself.`,
  );
  const [request, response] = context.getArgs();
  const [adapt, answer] = 'raw' in response ? [fromFastify, answerInFastify] : [fromExpress, answerInExpress];
  const result = await guard(request, adapt(request, response));
  if (!result) throw new RequestRefusedError(CLIENT_GONE);
  if (result.success) return result.values;

  const error = new RequestRefusedError(problemAnswer(result, options).status);
  // Here and not in the filter, so that what `onFailure` throws reaches the application's filters.
  if (options.onFailure) await answer(result, request, response, options);
  else answers.set(error, () => answer(result, request, response, options));
  throw error;
}

/** The class of a pipe. Nest injects the contract into it, and so makes it anew for each request if the contract's scope asks. */
function pipeFor(contract: unknown, options: Omit<SafeParamsOptions<unknown>, 'document'>): object {
  const isClass = typeof contract === 'function' && descriptionIn(contract) !== undefined;
  // Mistakes in the arguments throw now, ahead of any request.
  guardOf(isClass ? () => contract : contract, options);

  class Pipe {
    readonly #guard: Guard<OfPlatform>;

    constructor(injected: unknown) {
      this.#guard = guardOf(isClass ? injected : contract, options);
    }

    transform(context: () => ExecutionContext): Promise<unknown> {
      return valuesOf(context(), this.#guard, options);
    }
  }
  writeMetadata('injectable', true, Pipe);
  writeMetadata('injected', isClass ? [{ index: 0, param: contract }] : [], Pipe);
  // Nest shows the name when the contract has no provider.
  return Object.defineProperty(Pipe, 'name', { value: `@SafeParams(${isClass ? contract.name : ''})` });
}

/**
 * Validates a request's query, body and route parameters, and gives the values to a handler's parameter.
 * A contract's class is looked up in Nest's container. A request that fails gets a problem response.
 */
export function SafeParams<V extends Validator>(
  contract: (abstract new (...args: never) => V) | V | PerRequest<OfPlatform, V>,
  options: SafeParamsOptions<NoInfer<V>> = {},
): ParameterDecorator {
  demand(contract, '@SafeParams was given no contract. If it is imported, check for files that import each other.');
  // Any other class would be taken for a function of the request, and fail only when one comes.
  demand(
    typeof contract !== 'function' || descriptionIn(contract) || !/^class\b/.test(contract.toString()),
    `@SafeParams: ${(contract as { name?: string }).name} is no contract. Its class must extend Contract.params({ … }).`,
  );
  const { document = descriptionIn(contract) !== undefined, ...others } = options;
  const pipe = pipeFor(contract, others as SafeParamsOptions<unknown>);
  const documented = document && readDocumentOption(document, contract, ['version', 'params']);
  if (documented) checkNestDocumentOptions(documented);

  return (prototype, method, index) => {
    demand(
      method !== undefined && typeof index === 'number',
      "@SafeParams goes on a handler's parameter, as in create(@SafeParams(SignUp) values: Output<SignUp>).",
    );
    const controller = prototype.constructor;
    // Global pipes see the argument first. They may copy an object, but leave a function alone.
    const argument = { index, factory: (_: unknown, context: ExecutionContext) => () => context, pipes: [pipe] };
    const known = readMetadata<Fields>('routeArguments', controller, method);
    writeMetadata(
      'routeArguments',
      { ...known, [`proviso${NEST_KEYS.customArgument}:${index}`]: argument },
      controller,
      method,
    );

    writeMetadata('caught', [RequestRefusedError], RefusalFilter);
    appendMetadata('filters', new RefusalFilter(), Reflect.get(prototype, method) as object);
    if (documented) describeWhenAsked(prototype, method, documented);
  };
}
