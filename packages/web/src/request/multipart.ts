// Runtimes disagree on multipart, and Node 20 refuses what .NET writes. So all of them use multipasta.
import { decodeField, make, type PartInfo } from 'multipasta';
import { pastLimit } from '../../../core/src/index.ts';
import type { Field } from './form-fields.ts';
import type { Refusal } from './incoming.ts';
import { MALFORMED } from './refusals.ts';

/** One field or file of a multipart body. */
interface Part {
  readonly info: PartInfo;
  readonly chunks: Uint8Array[];
  ended: boolean;
}

/** The limit of RFC 2046. It also bounds the work that the search for a boundary does on each byte. */
const MAX_BOUNDARY_LENGTH = 70;

/** The boundary that a `Content-Type` names. */
export function boundaryOf(contentType: string): string | undefined {
  const [, quoted, bare] = /;\s*boundary=(?:"([^"\\]+)"|([^\s";\\]+))/i.exec(contentType) ?? [];
  return quoted ?? bare;
}

const fromBase64 = (text: string): Uint8Array => Uint8Array.from(atob(text), (char) => char.charCodeAt(0));

/** Browsers escape quotes and line breaks in a name. .NET writes one that is not ASCII as `=?utf-8?B?…?=`. */
function decodeName(name: string): string {
  const base64 = /^=\?utf-8\?B\?([\w+/=]*)\?=$/i.exec(name)?.[1];
  if (base64 !== undefined) return new TextDecoder().decode(fromBase64(base64));
  return name.replace(/%(?:0A|0D|22)/gi, decodeURIComponent);
}

/** `filename*` wins over `filename`. A part with neither is a text. */
function fileNameOf({ contentDispositionParameters: parameters }: PartInfo): string | undefined {
  const extended = /^utf-8'[^']*'(.*)$/i.exec(parameters['filename*'] ?? '')?.[1];
  if (extended !== undefined) return decodeURIComponent(extended);
  const name = parameters.filename ?? parameters['filename*'];
  return name && decodeName(name);
}

function fieldOf({ info, chunks }: Part): Field {
  const header = (name: string): string | undefined => info.headers[name]?.toString();
  // The parser is given the whole body at once, so a part that ends has one chunk at most.
  const sent = chunks[0] ?? new Uint8Array(0);
  const isBase64 = header('content-transfer-encoding')?.toLowerCase() === 'base64';
  const bytes = isBase64 ? fromBase64(new TextDecoder().decode(sent)) : sent;
  const fileName = fileNameOf(info);
  const type = header('content-type') ?? 'text/plain';
  return [
    decodeName(info.name),
    fileName === undefined ? decodeField(info, bytes) : new File([bytes], fileName, { type }),
  ];
}

/** The parts up to the closing boundary, or the reason why there are none. */
function splitParts(bytes: Uint8Array, boundary: string, maxParts: number): Part[] | Refusal {
  const parts: Part[] = [];
  let outcome: Part[] | Refusal = MALFORMED;
  // The parser goes on after an error and into the epilogue. Only an exception stops it.
  const stop = (found: Part[] | Refusal): never => {
    outcome = found;
    throw new Error('The body has been read far enough.');
  };
  try {
    const parser = make({
      headers: { 'content-type': `multipart/form-data; boundary="${boundary}"` },
      // Every part is taken as bytes here. `fieldOf` tells texts from files.
      isFile: () => true,
      onFile(info) {
        if (info.contentDisposition !== 'form-data') stop(MALFORMED);
        const part: Part = { info, chunks: [], ended: false };
        if (parts.push(part) > maxParts) stop({ refusal: pastLimit('tooManyFields', maxParts) });
        return (chunk) => {
          // A part whose headers break off is reported as a second end of the part before it.
          if (part.ended) stop(MALFORMED);
          if (chunk) part.chunks.push(chunk);
          else part.ended = true;
        };
      },
      onField: () => stop(MALFORMED),
      onError: () => stop(MALFORMED),
      onDone: () => stop(parts),
    });
    parser.write(bytes);
    parser.end();
  } catch {
    // `outcome` says what happened.
  }
  return outcome;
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
  return 'refusal' in parts ? parts : { form: parts.map(fieldOf) };
}
