// Writes the fingerprints by which Proviso knows its shipped texts. Run `npm run fingerprints` after a change in locales/.
// With `--check`, it only says whether they are up to date.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { fingerprintsOf } from '../packages/i18n/src/sets/fingerprints.ts';

const folder = new URL('../locales/', import.meta.url);
const target = new URL('../packages/i18n/src/sets/shipped-fingerprints.ts', import.meta.url);
const catalogs = readdirSync(folder)
  .sort()
  .map((file) => JSON.parse(readFileSync(new URL(file, folder), 'utf8')));
const source = `// Written by \`npm run fingerprints\`.

/** What \`fingerprintsOf\` gives for the catalogs in \`locales/\`. */
export const SHIPPED_FINGERPRINTS: string =
  '${fingerprintsOf(catalogs)}';
`;

if (!process.argv.includes('--check')) writeFileSync(target, source);
else if (readFileSync(target, 'utf8') !== source) {
  console.error('The shipped texts have changed. Run: npm run fingerprints');
  process.exitCode = 1;
}
