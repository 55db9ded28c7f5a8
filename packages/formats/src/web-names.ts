import { VERBATIM_FIELD, defineFormat, type Format } from './format.ts';

const HOST_LABEL = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/;

/** Text without space at its ends, or the invisible marks that come along when it is pasted. */
const unmarked = (text: string): string => text.replace(/[\u200b\u200e\u200f]+/g, '').trim();

/** The ASCII form of an international name, as a browser makes it, or `''`. */
function toAsciiHost(name: string): string {
  // `URL` would also read a port, a path or an escape.
  if (name.length > 1000 || /[^a-zA-Z\d.\u00a1-\uffff-]/.test(name)) return '';
  try {
    return new URL(`http://${name}`).hostname;
  } catch {
    return '';
  }
}

/** A host name (RFC 1123), in lower case and without a final dot. An international name is given in its `xn--` form. */
export const hostname: Format = /* @__PURE__ */ defineFormat({
  code: 'hostname',
  read(text) {
    const typed = unmarked(text);
    const name = (/[^ -~]/.test(typed) ? toAsciiHost(typed) : typed.toLowerCase()).replace(/\.$/, '');
    if (name.length > 253) return undefined;
    const labels = name.split('.');
    // A name that ends in a number is read as an IP address.
    const isAddress = /^(?:\d+|0x[\da-f]*)$/.test(labels.at(-1)!);
    return !isAddress && labels.every((label) => HOST_LABEL.test(label)) ? name : undefined;
  },
  example: 'www.example.com',
  pattern: /^ *[A-Za-z0-9.-]{1,254} *$/,
  attributes: { autocapitalize: 'none', spellcheck: 'false', inputmode: 'url' },
});

/** A name for a web address: lower-case ASCII letters and digits, joined by single dashes. Spaces become dashes. */
export const slug: Format = /* @__PURE__ */ defineFormat({
  code: 'slug',
  read(text) {
    const typed = unmarked(text).toLowerCase();
    if (typed === '' || /[^a-z\d\s-]/.test(typed)) return undefined;
    const name = typed.replace(/\s+/g, ' ').replace(/ - ?|- | /g, '-');
    return /^-|--|-$/.test(name) ? undefined : name;
  },
  example: 'my-first-post',
  pattern: /^[A-Za-z0-9 -]+$/,
  attributes: VERBATIM_FIELD,
});
