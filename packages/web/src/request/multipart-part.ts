// The field that one part of a multipart body stands for.
import type { Field } from './form-fields.ts';

/** The headers of a part, by their names in lower case. */
export type PartHeaders = Readonly<Record<string, string | string[] | undefined>>;

/** `; name=value`, with a bare value, or a quoted one. Browsers leave a backslash in it as it is, even at its end. */
const PARAMETER = /;\s*([^\s=;]+)=(?:"((?:[^"\\]|\\.)*)"|"([^"]*)"|([^\s";]*))\s*(?=;|$)/gy;

/** The parameters of a `Content-Disposition`, or nothing if it is not a well-formed `form-data`. */
function parametersOf(disposition: string): Map<string, string> | undefined {
  const list = /^form-data\s*(;.*)$/is.exec(disposition)?.[1] ?? '';
  const parameters = new Map<string, string>();
  let read = 0;
  for (const [whole, name, escaped, quoted, bare] of list.matchAll(PARAMETER)) {
    parameters.set(name!.toLowerCase(), escaped?.replaceAll('\\"', '"') ?? quoted ?? bare!);
    read += whole.length;
  }
  return /^;?\s*$/.test(list.slice(read)) ? parameters : undefined;
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

/** A charset that the runtime does not know is taken for UTF-8. */
function decodeText(bytes: Uint8Array, charset = 'utf-8'): string {
  try {
    return new TextDecoder(charset).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

/** Browsers escape quotes and line breaks in a name. .NET writes one that is not ASCII as `=?utf-8?B?…?=`. */
function decodeName(name: string): string {
  const base64 = /^=\?utf-8\?B\?([\w+/=]*)\?=$/i.exec(name)?.[1];
  return base64 === undefined ? name.replace(/%(?:0A|0D|22)/gi, decodeURIComponent) : decodeText(fromBase64(base64));
}

/** `filename*` in UTF-8 wins over `filename`. A part with neither is a text. */
function fileNameIn(parameters: ReadonlyMap<string, string>): string | undefined {
  const extended = /^utf-8'[^']*'(.*)$/i.exec(parameters.get('filename*') ?? '')?.[1];
  if (extended !== undefined) return decodeURIComponent(extended);
  const name = parameters.get('filename') ?? parameters.get('filename*');
  return name && decodeName(name);
}

/** The field of a part, unless it names none. It throws if a name or the content is not encoded as it says. */
export function fieldOfPart(headers: PartHeaders, content: Uint8Array): Field | undefined {
  const disposition = headers['content-disposition'];
  const parameters = typeof disposition === 'string' ? parametersOf(disposition) : undefined;
  const name = parameters?.get('name');
  if (!parameters || name === undefined) return undefined;

  const isBase64 = headers['content-transfer-encoding']?.toString().toLowerCase() === 'base64';
  const bytes = isBase64 ? fromBase64(decodeText(content)) : content;
  const type = headers['content-type']?.toString() ?? 'text/plain';
  const fileName = fileNameIn(parameters);
  if (fileName !== undefined) return [decodeName(name), new File([bytes], fileName, { type })];
  return [decodeName(name), decodeText(bytes, /;\s*charset="?([\w-]+)/i.exec(type)?.[1])];
}
