import type { FastifyRequest } from 'fastify';
import type { Refusal } from '../request/incoming.ts';
import { MEDIA_TYPES } from '../request/media-type.ts';
import { MALFORMED, tooLarge, unsupported } from '../request/refusals.ts';

/** The refusal that an error stands for, if one of Fastify's body parsers made it. */
export function refusalOfParser(error: unknown, { server, routeOptions }: FastifyRequest): Refusal | undefined {
  switch ((error as { code?: unknown } | null)?.code) {
    case 'FST_ERR_CTP_EMPTY_JSON_BODY':
    case 'FST_ERR_CTP_INVALID_JSON_BODY':
    case 'FST_ERR_CTP_INVALID_CONTENT_LENGTH':
      return MALFORMED;
    case 'FST_ERR_CTP_BODY_TOO_LARGE':
      return tooLarge(routeOptions.bodyLimit);
    case 'FST_ERR_CTP_INVALID_MEDIA_TYPE': {
      const parsed = MEDIA_TYPES.filter((type) => server.hasContentTypeParser(type));
      return unsupported(parsed.length > 0 ? parsed : MEDIA_TYPES);
    }
    default:
      return undefined;
  }
}
