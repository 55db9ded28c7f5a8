// Text formats. Each test is linear: its pattern cannot backtrack, or the text's length is bounded first.

const ATOM = "[\\w!#$%&'*+/=?^`{|}~-]+";
const LABEL = '[a-z\\d](?:[a-z\\d-]*[a-z\\d])?';
const EMAIL = new RegExp(`^${ATOM}(?:\\.${ATOM})*@${LABEL}(?:\\.${LABEL})+$`, 'i');
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;

/** An ASCII address with a dot in its domain, within the 254 characters that mail servers carry. */
export function isEmail(text: string): boolean {
  return text.length <= 254 && EMAIL.test(text);
}

const WIDE_ATOM = "(?:[\\w!#$%&'*+/=?^`{|}~-]|[^\\p{ASCII}\\p{C}\\p{Z}])+";
const WIDE_LABEL = '(?!-)[\\p{L}\\p{M}\\p{N}-]+(?<!-)';
let internationalEmail: RegExp | undefined;

/** Like `isEmail`, with letters of any script in the name and in the domain. */
export function isInternationalEmail(text: string): boolean {
  internationalEmail ??= new RegExp(`^${WIDE_ATOM}(?:\\.${WIDE_ATOM})*@${WIDE_LABEL}(?:\\.${WIDE_LABEL})+$`, 'u');
  return text.length <= 254 && internationalEmail.test(text);
}

/** The lower-case scheme of a link that a browser can read, with `//` and without white space. */
export function schemeOfUrl(text: string): string | undefined {
  // The host's length is bounded, because encoding an international one is not linear.
  if (!/^(?:file:\/\/\/|[a-z][a-z\d+.-]*:\/\/[^/?#\\]{1,1000}(?:[/?#]|$))/i.test(text) || /[\s\p{Cc}]/u.test(text))
    return undefined;
  try {
    return new URL(text).protocol.slice(0, -1);
  } catch {
    return undefined;
  }
}

/** The canonical 8-4-4-4-12 form, in either letter case. */
export function isUuid(text: string): boolean {
  return /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
}

/** Four decimal numbers without leading zeros. */
export function isIpv4(text: string): boolean {
  return IPV4.test(text);
}

/** Any text form of RFC 4291, without a zone. */
export function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const lastGroup = text.lastIndexOf(':') + 1;
  const halves = (isIpv4(text.slice(lastGroup)) ? `${text.slice(0, lastGroup)}0:0` : text).split('::');
  const groups = halves.flatMap((half) => (half ? half.split(':') : []));
  const complete = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return complete && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

/** The lower-case scheme of an absolute RFC 3986 URI, or undefined if the text is none. */
export function schemeOfUri(text: string): string | undefined {
  const start = /^([a-z][a-z\d+.-]*):(?:\/\/([^/?#]*)|(?=[^?#]))/i.exec(text);
  if (!start || /%(?![\da-f]{2})/i.test(text)) return undefined;
  const [head, name = '', authority] = start;
  const scheme = name.toLowerCase();
  if (!/^[\w.~!$&'()*+,;=:@/?%-]*(?:#[\w.~!$&'()*+,;=:@/?%-]*)?$/.test(text.slice(head.length))) return undefined;
  const host = /^(?:[\w.~!$&'()*+,;=:%-]*@)?(?:\[([^\]]+)\]|([\w.~!$&'()*+,;=%-]*))(?::\d{0,5})?$/.exec(
    authority ?? '',
  );
  if (!host || (host[1] !== undefined && !isIpv6(host[1]))) return undefined;
  return !(host[1] ?? host[2]) && /^(?:https?|wss?|ftp)$/.test(scheme) ? undefined : scheme;
}
