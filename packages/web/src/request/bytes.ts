import type { Refusal } from './incoming.ts';
import { MALFORMED, tooLarge, unsupported } from './refusals.ts';

/** The content encodings that every runtime can unpack. */
export const ENCODINGS = ['identity', 'gzip', 'deflate'] as const;

/** Joins chunks, or gives undefined as soon as they pass the limit. */
export async function collect(chunks: AsyncIterable<Uint8Array>, limit: number): Promise<Uint8Array | undefined> {
  // One growing buffer: a list of chunks would cost far more than the limit if each held a single byte.
  let buffer = new Uint8Array(0);
  let size = 0;
  for await (const chunk of chunks) {
    const needed = size + chunk.length;
    if (needed > limit) return undefined;
    if (needed > buffer.length) {
      const larger = new Uint8Array(Math.min(limit, Math.max(needed, size * 2)));
      larger.set(buffer);
      buffer = larger;
    }
    buffer.set(chunk, size);
    size = needed;
  }
  return buffer.subarray(0, size);
}

/** Undoes a `Content-Encoding`. The limit applies to what comes out. */
export async function unpack(bytes: Uint8Array, header = '', limit: number): Promise<Uint8Array | Refusal> {
  const name = header.trim().toLowerCase().replace('x-gzip', 'gzip') || 'identity';
  const encoding = ENCODINGS.find((each) => each === name);
  if (!encoding) return unsupported(ENCODINGS);
  if (encoding === 'identity') return bytes;
  const unpacked = new Response(bytes).body!.pipeThrough<Uint8Array>(new DecompressionStream(encoding));
  return collect(unpacked, limit).then(
    (all) => all ?? tooLarge(limit),
    () => MALFORMED,
  );
}
