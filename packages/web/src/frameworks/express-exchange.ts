// Reads Express's request, and answers one that failed. `proviso/express` and `proviso/nest` share this.
import type { Request, Response } from 'express';
import { isBlank, isObject } from '../../../core/src/index.ts';
import type { RuntimeResult } from '../../../schema/src/index.ts';
import type { Body, Incoming } from '../request/incoming.ts';
import { filesOn, streamBody } from '../request/node-body.ts';
import { fromNode } from '../request/node-request.ts';
import { problemAnswer, type AnswerOptions } from './answer.ts';

function expressBody(request: Request): Body {
  if (!request.readableDidRead) return streamBody(request);
  const body: unknown = request.body;
  // express-formidable puts the texts into `fields`, and leaves the body as it was.
  const { fields } = request as { readonly fields?: unknown };
  const parsed = isObject(fields) && (body === undefined || isBlank(body)) ? fields : body;
  return { parsed, files: () => filesOn(request, parsed) };
}

/** Adapts Express's request. */
export function fromExpress(request: Request, response: Response): Incoming {
  return fromNode(request, response, request.params, () => expressBody(request));
}

/** Answers a request that failed: through `onFailure`, or else with the problem response. */
export async function answerInExpress(
  result: RuntimeResult,
  request: Request,
  response: Response,
  options: AnswerOptions<Request, Response>,
): Promise<void> {
  response.vary('Accept-Language');
  if (options.onFailure) await options.onFailure(result as never, request, response);
  else {
    const { status, headers, body } = problemAnswer(result, options);
    response.status(status).set(headers).end(body);
  }
}
