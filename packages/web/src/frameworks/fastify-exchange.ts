// Reads Fastify's request, and answers one that failed. `proviso/fastify` and `proviso/nest` share this.
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { RuntimeResult } from '../../../schema/src/index.ts';
import type { Incoming } from '../request/incoming.ts';
import { fromNode } from '../request/node-request.ts';
import { problemAnswer, type AnswerOptions } from './answer.ts';
import { fastifyBody } from './fastify-body.ts';
import { varyByLanguage } from './vary.ts';

/** Adapts Fastify's request. */
export function fromFastify(request: FastifyRequest, reply: FastifyReply): Incoming {
  return fromNode(request.raw, reply.raw, request.params, () => fastifyBody(request));
}

/** Answers a request that failed: through `onFailure`, or else with the problem response. */
export async function answerInFastify(
  result: RuntimeResult,
  request: FastifyRequest,
  reply: FastifyReply,
  options: AnswerOptions<FastifyRequest, FastifyReply>,
): Promise<void> {
  reply.header('Vary', varyByLanguage(reply.getHeader('Vary')));
  if (options.onFailure) {
    // A reply is thenable, and gives undefined once it has been sent.
    const payload = await options.onFailure(result as never, request, reply);
    if (payload !== undefined) reply.send(payload);
  } else {
    const { status, headers, body } = problemAnswer(result, options);
    // As bytes, to which Fastify adds no charset.
    reply.code(status).headers(headers).send(new TextEncoder().encode(body));
  }
}
