import { pastLimit } from '../../../core/src/index.ts';
import type { Refusal } from './incoming.ts';

/** A body that is not what its type says. */
export const MALFORMED: Refusal = { refusal: { code: 'malformedBody' } };

/** A body of more than `limit` bytes. */
export function tooLarge(limit: number): Refusal {
  return { refusal: pastLimit('bodyTooLarge', limit) };
}

/** A body that is none of these. */
export function unsupported(list: readonly string[]): Refusal {
  return { refusal: { code: 'unsupportedMediaType', tokens: { list: [...list] }, transient: true } };
}
