import { demand, type Path } from '../../core/src/index.ts';
import { translatorFor } from '../../i18n/src/index.ts';
import { partsOf, type Failed, type RuntimeResult } from '../../schema/src/index.ts';
import type { ProblemOptions } from './options.ts';
import { encodingsOffered } from './request/refusals.ts';

/** The body of the response that `problem` makes: RFC 9457 problem details. */
export interface Problem {
  readonly type: string;
  /** The name of the HTTP status. */
  readonly title: string;
  readonly status: number;
  readonly errors: readonly {
    /** The error's path, as a JSON Pointer in a URI fragment: `#/guests/0/name`, or `#` for the base. */
    readonly pointer: string;
    readonly code: string;
    /** The error's text. */
    readonly detail: string;
    /** Under `{ meta: true }`, what the rule gave as the failure's `meta`, if anything. */
    readonly meta?: Readonly<Record<string, unknown>>;
  }[];
}

/** A response, for any framework to send. */
export interface Answer {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

type Status = readonly [status: number, title: string];
const INVALID: Status = [422, 'Unprocessable Content'];
const UNREAD = new Map<string, Status>([
  ['malformedBody', [400, 'Bad Request']],
  ['bodyTooLarge', [413, 'Content Too Large']],
  ['unsupportedMediaType', [415, 'Unsupported Media Type']],
]);

function pointerTo(path: Path): string {
  const steps = path.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`);
  // A key from JSON may hold half a surrogate pair, on which encodeURI throws.
  return `#${encodeURI(steps.join('').replace(/\p{Surrogate}/gu, '\uFFFD')).replaceAll('#', '%23')}`;
}

/** The answer to a failed result, but for `Vary`, which a framework may have begun. */
export function answerTo(result: RuntimeResult, options?: ProblemOptions): Answer {
  const failures = partsOf(result)?.failures;
  demand(failures, 'problem() takes a result that failed. Pass the result itself, and await it if it is a promise.');
  demand(failures.length, 'problem() takes a result that failed. Check result.failure first.');
  const unread = failures.find(({ path, reason }) => path.length === 0 && UNREAD.has(reason.code));
  const [status, title] = unread ? UNREAD.get(unread.reason.code)! : INVALID;
  const errors = Array.from(result.errors(options), ({ path, code, text, meta }) => ({
    pointer: pointerTo(path),
    code,
    detail: text,
    ...(options?.meta === true && Object.keys(meta).length > 0 && { meta }),
  }));
  // A nested contract may have messages of its own, in other languages.
  const locale = options?.locale ?? partsOf(result)!.locale;
  const languages = new Set(failures.map(({ scope }) => translatorFor(scope.messages, locale).locale));
  const encodings = unread && encodingsOffered(unread.reason);
  return {
    status,
    headers: {
      'Content-Type': 'application/problem+json',
      'Content-Language': [...languages].join(', '),
      ...(encodings && { 'Accept-Encoding': encodings }),
    },
    body: JSON.stringify({ type: 'about:blank', title, status, errors } satisfies Problem),
  };
}

/**
 * The RFC 9457 response for a failed result: 422, or 400, 413 or 415 for a body that could not be read.
 * It holds each error's path, code and text, and none of the values.
 */
export function problem(result: Failed<unknown, unknown>, options?: ProblemOptions): Response {
  const { status, headers, body } = answerTo(result as unknown as RuntimeResult, options);
  return new Response(body, { status, headers: { ...headers, Vary: 'Accept-Language' } });
}
