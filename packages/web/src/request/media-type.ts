import type { Refusal } from './incoming.ts';
import { unsupported } from './refusals.ts';

/** How a body is read. */
export type Format = 'json' | 'urlencoded' | 'multipart';

const FORMATS = new Map<string, Format>([
  ['application/json', 'json'],
  ['application/x-www-form-urlencoded', 'urlencoded'],
  ['multipart/form-data', 'multipart'],
]);

/** The media types that can be read. */
export const MEDIA_TYPES: readonly string[] = [...FORMATS.keys()];

/** The format that a `Content-Type` names. Text must be UTF-8, of which ASCII is a part. */
export function formatOf(contentType = ''): Format | Refusal {
  const plain = FORMATS.get(contentType);
  if (plain) return plain;
  const [type = '', ...parameters] = contentType
    .toLowerCase()
    .split(';')
    .map((part) => part.trim());
  const format = /^application\/[\w!#$&^.+-]+\+json$/.test(type) ? 'json' : FORMATS.get(type);
  if (!format) return unsupported(MEDIA_TYPES);
  const charset = parameters.find((parameter) => parameter.startsWith('charset='));
  if (!charset || /^charset="?(?:utf-?8|us-ascii)"?$/.test(charset)) return format;
  // The refusal names a type of its own, never the client's.
  return unsupported([`${MEDIA_TYPES.find((each) => FORMATS.get(each) === format)}; charset=utf-8`]);
}
