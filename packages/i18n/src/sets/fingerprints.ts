// `loadLocales` may read copies of the shipped catalogs. It knows their texts by short fingerprints.
import { FORMER_TEXTS } from './former-texts.ts';
import { SHIPPED_FINGERPRINTS } from './shipped-fingerprints.ts';

const LENGTH = 6;
let shipped: ReadonlySet<string> | undefined;

/** The FNV-1a hash of a name and its text. */
function fingerprint(name: string, text: string): string {
  let hash = 0x811c9dc5;
  for (const char of `${name}=${text}`) hash = Math.imul(hash ^ char.codePointAt(0)!, 0x01000193);
  return (hash >>> 0).toString(36).padStart(LENGTH, '0').slice(-LENGTH);
}

/** The fingerprints of the texts of some catalogs, as one string. */
export function fingerprintsOf(catalogs: readonly { errors: Record<string, string>; full: string }[]): string {
  const texts = catalogs.flatMap(({ errors, full }) => Object.entries({ ...errors, full }));
  return [...new Set(texts.map(([name, text]) => fingerprint(name, text)))].join('');
}

/** Whether a shipped catalog, of any language, has or had this text under this name. */
export function hasShippedFingerprint(name: string, text: string): boolean {
  shipped ??= new Set(SHIPPED_FINGERPRINTS.match(new RegExp(`.{${LENGTH}}`, 'g')));
  return shipped.has(fingerprint(name, text)) || Object.values(FORMER_TEXTS).some((texts) => texts[name] === text);
}
