// Tells Proviso's texts from an application's. A shipped catalog may have been spread, merged or read from a file, so
// only the text itself can tell. A page must not hold every language for that, so it holds short fingerprints.
import { isReservedCode } from '../catalogs/reserved-codes.ts';
import { SHIPPED_FINGERPRINTS } from './shipped-fingerprints.ts';

const LENGTH = 5;
let shipped: ReadonlySet<string> | undefined;

/** The names for which it matters who wrote the text. Each costs five bytes for every language. */
function isTracked(name: string): boolean {
  return !isReservedCode(name.split('_')[0]!) || /_(?:date|time)$/.test(name);
}

/** The FNV-1a hash of a name and its text. */
function fingerprint(name: string, text: string): string {
  let hash = 0x811c9dc5;
  for (const char of `${name}=${text}`) hash = Math.imul(hash ^ char.codePointAt(0)!, 0x01000193);
  return (hash >>> 0).toString(36).padStart(LENGTH, '0').slice(-LENGTH);
}

/** The fingerprints of the tracked texts of some catalogs, as one string. */
export function fingerprintsOf(catalogs: readonly { errors: Record<string, string>; full: string }[]): string {
  const texts = catalogs.flatMap(({ errors, full }) => Object.entries({ ...errors, full }));
  return [...new Set(texts.filter(([name]) => isTracked(name)).map(([name, text]) => fingerprint(name, text)))].join(
    '',
  );
}

/** Whether a shipped catalog, of any language, has this text under this tracked name. */
export function isShippedText(name: string, text: string): boolean {
  shipped ??= new Set(SHIPPED_FINGERPRINTS.match(new RegExp(`.{${LENGTH}}`, 'g')));
  return shipped.has(fingerprint(name, text));
}
