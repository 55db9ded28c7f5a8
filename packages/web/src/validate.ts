import { demand, demandKnown, type Scope } from '../../core/src/index.ts';
import {
  configOf,
  descriptionIn,
  expand,
  refused,
  typesAtRoot,
  type Description,
  type RuntimeResult,
} from '../../schema/src/index.ts';
import type { RequestLimits, RequestOptions } from './options.ts';
import type { Incoming } from './request/incoming.ts';
import { readInput } from './request/input.ts';

/** A schema or a contract at run time. */
interface Callable {
  call(input: unknown, options: object): RuntimeResult;
  callAsync?(input: unknown, options: object): Promise<RuntimeResult>;
}

const LIMITS = ['maxBodyBytes', 'maxMultipartBytes', 'concurrency'] as const;

/** Checks the options that the user wrote. `others` names those that are no limits. */
export function checkOptions(options: RequestLimits, others: readonly string[], owner: string): void {
  demandKnown(options, [...others, ...LIMITS], `${owner} option`);
  for (const name of LIMITS) {
    const { [name]: limit = 1 } = options;
    demand(limit === Infinity || (Number.isInteger(limit) && limit > 0), `${name} must be a positive integer.`);
  }
}

/** The description of what the user gave as a schema or a contract. */
export function describeValidator(validator: unknown): Description {
  const description = descriptionIn(validator);
  demand(
    description && typeof validator !== 'function',
    'A request is validated by a schema or by an instance of a contract, such as new SignUp().',
  );
  return description;
}

/** Whose texts describe a request as a whole. Of a union, those of the first branch that has any. */
function scopeOf(description: Description): Scope {
  const configs = expand(typesAtRoot(description)).map((candidate) => configOf(candidate.description));
  return configs.find(({ messages }) => messages) ?? configOf(description);
}

/** Reads a request and validates it. Once the client has gone, it rejects with the reason of the request's signal. */
export async function validate(
  validator: unknown,
  incoming: Incoming,
  options: RequestOptions<object>,
): Promise<RuntimeResult> {
  const { signal } = incoming;
  const { context, concurrency } = options;
  const description = describeValidator(validator);
  const scope = scopeOf(description);
  const locale = options.locale ?? scope.messages?.negotiate(incoming.header('accept-language')) ?? 'en';

  signal.throwIfAborted();
  const read = await readInput(description, incoming, options);
  signal.throwIfAborted();
  if ('refusal' in read) return refused(read.refusal, scope, locale, context);

  const callable = validator as Callable;
  if (callable.callAsync) return callable.callAsync(read.input, { locale, context, concurrency, signal });
  const result = callable.call(read.input, { locale });
  Object.assign(result.context, context);
  return result;
}
