import { pastLimit } from '../../../core/src/index.ts';
import type { Refusal } from './incoming.ts';
import { MALFORMED } from './refusals.ts';

const LINE_FEED = 10;

/** How many lines, after the first, start with the delimiter. */
function countDelimiters(bytes: Uint8Array, delimiter: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== LINE_FEED) continue;
    let matched = 0;
    while (matched < delimiter.length && bytes[at + 1 + matched] === delimiter[matched]) matched++;
    if (matched === delimiter.length) count++;
  }
  return count;
}

/** Reads a multipart body with the runtime's own parser, which throws if it is malformed. */
export async function parseMultipart(
  bytes: Uint8Array,
  contentType: string,
  maxFields: number,
): Promise<{ readonly form: FormData } | Refusal> {
  const [, quoted, bare] = /;\s*boundary=(?:"([^"\\]+)"|([^\s";\\]+))/i.exec(contentType) ?? [];
  const boundary = quoted ?? bare;
  if (boundary === undefined) return MALFORMED;
  // Counted first, because that parser has no limit, and a body of tiny files would keep it busy for many seconds.
  // A preamble adds one to the count; `decodeForm` is exact.
  if (countDelimiters(bytes, new TextEncoder().encode(`--${boundary}`)) > maxFields + 1) {
    return { refusal: pastLimit('tooManyFields', maxFields) };
  }
  // The header is written anew, so that the parser cannot find another boundary in it than the one that was counted.
  const headers = { 'content-type': `multipart/form-data; boundary="${boundary}"` };
  return { form: await new Response(bytes, { headers }).formData() };
}
