import isISO31661Alpha2 from 'validator/lib/isISO31661Alpha2.js';
import isISO4217 from 'validator/lib/isISO4217.js';
import { defaultExport } from './default-export.ts';
import { defineFormat, type Format } from './format.ts';
import { compactCode } from './typed-text.ts';

/** The ISO 3166-1 code that a text spells, if it spells one. */
export function readCountryCode(text: string): string | undefined {
  const code = compactCode(text);
  return defaultExport(isISO31661Alpha2)(code) ? code : undefined;
}

/** A country's two letters (ISO 3166-1 alpha-2), in upper case. */
export const countryCode: Format = /* @__PURE__ */ defineFormat({
  code: 'countryCode',
  read: readCountryCode,
  example: 'FR',
  pattern: /^[ -]*(?:[A-Za-z][ -]*){2}$/,
  attributes: { autocapitalize: 'characters', spellcheck: 'false', autocomplete: 'country' },
});

/** A currency's three letters (ISO 4217), in upper case. */
export const currencyCode: Format = /* @__PURE__ */ defineFormat({
  code: 'currencyCode',
  read(text) {
    const code = compactCode(text);
    return defaultExport(isISO4217)(code) ? code : undefined;
  },
  example: 'EUR',
  pattern: /^[ -]*(?:[A-Za-z][ -]*){3}$/,
  attributes: { autocapitalize: 'characters', spellcheck: 'false', autocomplete: 'transaction-currency' },
});
