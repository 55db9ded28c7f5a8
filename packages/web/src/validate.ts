import { demand, demandKnown } from '../../core/src/index.ts';
import { descriptionIn, refused, type Description, type RuntimeResult } from '../../schema/src/index.ts';
import { LAZY_SIGNAL, type CallSettings } from '../../contract/src/index.ts';
import { andThen, type Eventually } from './eventually.ts';
import type { RequestLimits } from './options.ts';
import { localeOfRequest } from './reader-locale.ts';
import { readBody } from './request/body.ts';
import type { Incoming } from './request/incoming.ts';
import { inputOf } from './request/input.ts';
import { planOf } from './request/plan.ts';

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

/** The settings of a contract's call. On Node 20, making the signal would be most of what a request costs here. */
class RequestSettings implements CallSettings {
  readonly locale: string | undefined;
  readonly timeZone: string | undefined;
  readonly context: object | undefined;
  readonly concurrency: number | undefined;
  readonly [LAZY_SIGNAL]: Incoming;

  constructor({ locale, timeZone, context, concurrency }: CallSettings, incoming: Incoming) {
    this.locale = locale;
    this.timeZone = timeZone;
    this.context = context;
    this.concurrency = concurrency;
    this[LAZY_SIGNAL] = incoming;
  }

  /** For a subclass that overrides `callAsync`. */
  get signal(): AbortSignal {
    return this[LAZY_SIGNAL].signal();
  }
}

/** What one request is validated with. */
export interface RequestCall {
  readonly validator: unknown;
  readonly context?: object | undefined;
  readonly locale?: string | undefined;
  readonly timeZone?: string | undefined;
}

/** Reads a request and validates it. It gives no result if the client has gone, since there is nobody to answer. */
export function validate(
  call: RequestCall,
  incoming: Incoming,
  limits: RequestLimits,
): Eventually<RuntimeResult | undefined> {
  const { validator, context, timeZone } = call;
  const description = describeValidator(validator);
  const plan = planOf(description);
  const locale = call.locale ?? localeOfRequest(plan, incoming.header('accept-language'));

  if (incoming.isGone()) return undefined;
  return andThen(readBody(description, plan, incoming, limits), (content) => {
    if (incoming.isGone()) return undefined;
    const read = inputOf(description, plan, incoming, content);
    if ('refusal' in read) return refused(read.refusal, plan.scope, locale, context);

    const callable = validator as Callable;
    if (!callable.callAsync) {
      const result = callable.call(read.input, { locale, timeZone });
      if (context) Object.assign(result.context, context);
      return result;
    }
    return callable
      .callAsync(
        read.input,
        new RequestSettings({ locale, timeZone, context, concurrency: limits.concurrency }, incoming),
      )
      .catch((error: unknown) => {
        if (incoming.isGone() && error === incoming.signal().reason) return undefined;
        throw error;
      });
  });
}
