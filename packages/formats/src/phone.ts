// A subpath of its own, because libphonenumber-js is large and only those who need it install it.
import { getCountries, getExampleNumber, parsePhoneNumberFromString, type CountryCode } from 'libphonenumber-js';
import examples from 'libphonenumber-js/mobile/examples';
import { demand, demandKnown, isObject, show } from '../../core/src/index.ts';
import { declaredCountry } from './declared-country.ts';
import { defineFormat, type Format } from './format.ts';
import { simplified } from './typed-text.ts';

/** The settings of `phone`. */
export interface PhoneOptions {
  /** The country of a number that is written without `+` and a country code, such as `'DE'`. */
  readonly country?: string | undefined;
}

function readPhone(text: string, defaultCountry: CountryCode | undefined): string | undefined {
  const typed = simplified(text).replace(/[ ()./-]/g, '');
  // E.164 has no room for an extension, so one is refused rather than dropped.
  if (!/^\+?\d+$/.test(typed)) return undefined;
  const number = parsePhoneNumberFromString(typed, { defaultCountry, extract: false });
  return number?.isValid() ? number.number : undefined;
}

/** A phone number, in E.164 form: `+4930123456`. Without a `country`, it must be written with `+` and its country code. */
export function phone(options: PhoneOptions = {}): Format {
  demand(
    isObject(options),
    `phone takes its country in an object, as in phone({ country: 'DE' }), not ${show(options)}.`,
  );
  demandKnown(options, ['country'], 'option of phone:');
  const country =
    options.country === undefined
      ? undefined
      : (declaredCountry('phone', options.country, getCountries()) as CountryCode);
  const example = getExampleNumber(country ?? 'US', examples);
  return defineFormat({
    code: 'phone',
    variant: country ? undefined : 'international',
    read: (text) => readPhone(text, country),
    example: country ? example?.formatNational() : example?.formatInternational(),
    country,
    pattern: /^[0-9+ ()./-]+$/,
    attributes: { type: 'tel', autocomplete: 'tel' },
  });
}
