// Runtimes disagree on multipart, and Node 20 refuses what .NET writes. So multipasta splits a body and reads its
// headers on all of them. Its main module is not used: that cannot be loaded in Jest's jsdom, which has no TextEncoder.
import { make as makeHeadersParser } from 'multipasta/HeadersParser';
import { make as makeSearch } from 'multipasta/Search';
import { pastLimit } from '../../../core/src/index.ts';
import type { Field } from './form-fields.ts';
import type { Refusal } from './incoming.ts';
import { fieldOfPart } from './multipart-part.ts';
import { MALFORMED } from './refusals.ts';

/** The limit of RFC 2046. It also bounds the work that the search for a boundary does on each byte. */
const MAX_BOUNDARY_LENGTH = 70;
const DASH = 45;
const CR = 13;
const LF = 10;

/** The boundary that a `Content-Type` names. */
export function boundaryOf(contentType: string): string | undefined {
  const [, quoted, bare] = /;\s*boundary=(?:"([^"\\]+)"|([^\s";\\]+))/i.exec(contentType) ?? [];
  return quoted ?? bare;
}

/** What stands between the boundaries, up to the closing one. */
function splitParts(bytes: Uint8Array, boundary: string, maxParts: number): Uint8Array[] | Refusal {
  const parts: Uint8Array[] = [];
  let outcome: Uint8Array[] | Refusal | undefined;
  // `index` counts the boundaries so far, so the preamble has 0. The search reports no piece that is empty.
  const take = (index: number, piece: Uint8Array): void => {
    if (index === 0) return;
    if (index !== parts.length + 1) outcome = MALFORMED;
    else if (piece[0] === DASH && piece[1] === DASH) outcome = parts;
    else if (parts.push(piece) > maxParts) outcome = { refusal: pastLimit('tooManyFields', maxParts) };
    if (outcome) throw new Error('Only an exception stops the search.');
  };
  // A line break ahead of the body lets a boundary stand on its first line.
  const lines = new Uint8Array(bytes.length + 2);
  lines.set([CR, LF]);
  lines.set(bytes, 2);
  try {
    const search = makeSearch(`\r\n--${boundary}`, take);
    search.write(lines);
    search.end();
  } catch (error) {
    if (!outcome) throw error;
  }
  return outcome ?? MALFORMED;
}

/** Reads a multipart body. It throws if a name or a part is not encoded as it says. */
export function parseMultipart(
  bytes: Uint8Array,
  contentType: string,
  maxFields: number,
): { readonly form: Field[] } | Refusal {
  const boundary = boundaryOf(contentType);
  if (boundary === undefined || boundary.length > MAX_BOUNDARY_LENGTH) return MALFORMED;
  const parts = splitParts(bytes, boundary, maxFields);
  if ('refusal' in parts) return parts;

  const readHeaders = makeHeadersParser();
  const form: Field[] = [];
  for (const part of parts) {
    // A part starts with the end of its boundary's line.
    const head = part[0] === CR && part[1] === LF ? readHeaders(part, 2) : undefined;
    const field = head?._tag === 'Headers' && fieldOfPart(head.headers, part.subarray(head.endPosition));
    if (!field) return MALFORMED;
    form.push(field);
  }
  return { form };
}
