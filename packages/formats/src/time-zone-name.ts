import { remember } from '../../regional/src/index.ts';
import { VERBATIM_FIELD, defineFormat, type Format } from './format.ts';
import { simplified } from './typed-text.ts';

/** Other names for a zone whose capitals follow no rule, as in `Australia/NSW`. They give way to the zone's main name. */
const IRREGULAR_NAME = /^australia\/|knox_in|comodrivadavia/;

const areaOf = (name: string): string => name.split('/')[0]!.toLowerCase();

function mainNameOf(timeZone: string): string | undefined {
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

/** The canonical form of a name in lower case. Asking `Intl` is slow, and there is room for every zone. */
const canonicalZone = /* @__PURE__ */ remember(1000, (name) => {
  const main = mainNameOf(name);
  if (main === undefined || main === 'UTC') return main;
  // `Intl` also takes abbreviations, and reads BST as Bangladesh.
  if (!name.includes('/') || name.startsWith('systemv/')) return undefined;
  if (main.toLowerCase() === name || areaOf(main) !== areaOf(name) || IRREGULAR_NAME.test(name)) return main;
  // `Intl` may answer with a city's former name, such as Europe/Kiev for Europe/Kyiv. So the typed one is kept.
  return name.replace(/(?<![a-z])[a-z]|(?<=\/)gmt/g, (start) => start.toUpperCase());
});

/** The IANA name of a time zone that `Intl` knows, such as `Europe/Paris`, or `UTC`. */
export const timeZoneName: Format = /* @__PURE__ */ defineFormat({
  code: 'timeZoneName',
  read(text) {
    const name = simplified(text)
      .replace(/ +/g, ' ')
      .replace(/ ?\/ ?/g, '/')
      .replaceAll(' ', '_');
    return /^[a-z][\w/+-]{1,63}$/.test(name) ? canonicalZone(name) : undefined;
  },
  example: 'Europe/Paris',
  pattern: /^ *[A-Za-z][A-Za-z0-9_/+ -]+$/,
  attributes: VERBATIM_FIELD,
});
