import { UPPER_CASE_FIELD, VERBATIM_FIELD, defineFormat, type Format } from './format.ts';
import { compactCode, simplified } from './typed-text.ts';

/** A CSS color in hexadecimal, as `#rrggbb`, or as `#rrggbbaa` if it was given with an opacity. */
export const hexColor: Format = /* @__PURE__ */ defineFormat({
  code: 'hexColor',
  read(text) {
    const digits = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(simplified(text).replaceAll(' ', ''))?.[1];
    return digits && `#${digits.length < 6 ? digits.replace(/./g, '$&$&') : digits}`;
  },
  example: '#ff8800',
  pattern: /^ *(?:# *)?(?:[0-9A-Fa-f] *){3,8}$/,
  // Not `type=color`, which can be neither blank nor translucent.
  attributes: VERBATIM_FIELD,
});

/** The last four characters of Base64. The bits that padding leaves over are zero, so that bytes have one spelling. */
const LAST_GROUP = /^(?:[^=]{4}|[^=]{2}[AEIMQUYcgkosw048]=|[^=][AQgw]==)$/;

/** Base64 with padding (RFC 4648, section 4), without spaces or line breaks. */
export const base64: Format = /* @__PURE__ */ defineFormat({
  code: 'base64',
  read(text) {
    // No bytes are written as ''. White space alone is refused, or it would pass `filled` and then be empty.
    if (text === '') return text;
    const code = text.replace(/[\s\u200b\u200e\u200f]+/g, '');
    const isWhole = code.length % 4 === 0 && LAST_GROUP.test(code.slice(-4));
    return isWhole && !/[^A-Za-z\d+/=]|=[^=]|===/.test(code) ? code : undefined;
  },
  example: 'SGVsbG8=',
  pattern: /^[A-Za-z0-9+/= ]*$/,
  attributes: VERBATIM_FIELD,
});

/** A ULID: 26 characters of Crockford's Base32, in upper case. */
export const ulid: Format = /* @__PURE__ */ defineFormat({
  code: 'ulid',
  read(text) {
    const code = compactCode(text);
    return /^[0-7][\dA-HJKMNP-TV-Z]{25}$/.test(code) ? code : undefined;
  },
  example: '01ARZ3NDEKTSV4RRFFQ69G5FAV',
  pattern: /^[ -]*(?:[A-Za-z0-9][ -]*){26}$/,
  attributes: UPPER_CASE_FIELD,
});
