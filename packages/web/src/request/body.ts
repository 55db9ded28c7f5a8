import { isObject } from '../../../core/src/index.ts';
import type { RequestLimits } from '../options.ts';
import { unpack } from './bytes.ts';
import { fieldsOfObject, fieldsOfText, type Field } from './form-fields.ts';
import type { Body, Incoming, Refusal } from './incoming.ts';
import { formatOf, type Format } from './media-type.ts';
import { parseMultipart } from './multipart.ts';
import { MALFORMED, tooLarge } from './refusals.ts';

/** What a body holds. */
export type Content = { readonly json: unknown } | { readonly form: Iterable<Field> } | Refusal;

/** How one body is to be read. */
interface Reading {
  readonly format: Format;
  readonly contentType: string;
  /** In bytes. */
  readonly limit: number;
  readonly maxFields: number;
}

const MIB = 1024 * 1024;
const EMPTY: Content = { json: {} };

async function parse(bytes: Uint8Array, { format, contentType, limit, maxFields }: Reading): Promise<Content> {
  if (bytes.length === 0) return EMPTY;
  if (bytes.length > limit) return tooLarge(limit);
  try {
    if (format === 'multipart') return await parseMultipart(bytes, contentType, maxFields);
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return format === 'json' ? { json: JSON.parse(text) } : { form: fieldsOfText(text) };
  } catch {
    return MALFORMED;
  }
}

/** Takes what the application's own parser made of a body. */
function adopt(parsed: unknown, reading: Reading): Content | Promise<Content> {
  if (parsed instanceof Uint8Array) return parse(parsed, reading);
  if (reading.format === 'json') return { json: parsed };
  if (typeof parsed === 'string') return parse(new TextEncoder().encode(parsed), reading);
  if (isObject(parsed)) return { form: fieldsOfObject(parsed) };
  return parsed instanceof FormData ? { form: parsed } : MALFORMED;
}

/** Whether there is a body at all. One that is still unread is read only far enough to tell. */
async function isPresent(body: Body, length: number): Promise<boolean> {
  if (!('read' in body)) return length !== 0;
  return length > 0 || (await body.read(0).catch(() => undefined))?.length !== 0;
}

/** Reads the body of a request. An empty one has no keys, whatever its type. */
export async function readBody(incoming: Incoming, limits: RequestLimits, maxFields: number): Promise<Content> {
  const { method, header } = incoming;
  if (method === 'GET' || method === 'HEAD') return EMPTY;
  const body = await incoming.body();
  // A framework that refuses a type knows best which ones it takes.
  if ('refusal' in body && body.refusal.code === 'unsupportedMediaType') return body;

  const length = Number(header('content-length'));
  const contentType = header('content-type') ?? '';
  const format = formatOf(contentType);
  if (typeof format !== 'string') return 'refusal' in body || (await isPresent(body, length)) ? format : EMPTY;
  if ('refusal' in body) return body;

  const { maxBodyBytes = MIB, maxMultipartBytes = 32 * MIB } = limits;
  const limit = format === 'multipart' ? maxMultipartBytes : maxBodyBytes;
  if (length > limit) return tooLarge(limit);
  const reading = { format, contentType, limit, maxFields };
  if ('parsed' in body) return length === 0 ? EMPTY : adopt(body.parsed, reading);

  const sent = await body.read(limit).then(
    (bytes) => bytes ?? tooLarge(limit),
    () => MALFORMED,
  );
  const bytes = 'refusal' in sent || sent.length === 0 ? sent : await unpack(sent, header('content-encoding'), limit);
  return 'refusal' in bytes ? bytes : parse(bytes, reading);
}
