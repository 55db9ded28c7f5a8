import type { RuntimeResult } from '../../../schema/src/index.ts';
import type { MiddlewareOptions } from '../options.ts';
import { answerTo, type Answer } from '../problem.ts';

/** The options of `safeParams` that say how a failed request is answered. */
export interface AnswerOptions<Req, Res> extends Omit<MiddlewareOptions<never, never>, 'context'> {
  readonly onFailure?: ((result: never, request: Req, response: Res) => unknown) | undefined;
}

/** The problem response for a failed result, as the options of `safeParams` shape it. */
export function problemAnswer(result: RuntimeResult, options: AnswerOptions<never, never>): Answer {
  const { full, paths, meta } = options;
  return answerTo(result, { full, paths, meta });
}
