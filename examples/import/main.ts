// Checks a CSV file of orders: npm run example:import [-- orders.csv] [--locale de] [--encoding windows-1252]
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { HEADINGS, Orders } from './contract.ts';
import { decode, isDamagedUtf8, readTable, type Table } from './read-table.ts';

const USAGE = 'Usage: npm run example:import -- [orders.csv --locale de] [--encoding windows-1252]';
/** The languages for which Excel saves CSV in windows-1252. */
const WESTERN = /^(?:da|de|en|es|fi|fr|it|nb|nl|pt|sv)(?![a-z])/i;
const CAUSES: Record<string, string> = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };

function isKnownLocale(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag.replaceAll('_', '-')).length > 0;
  } catch {
    return false;
  }
}

function readArguments(): { file: string; locale: string; encoding: string | undefined } {
  const { values, positionals } = parseArgs({
    options: { locale: { type: 'string' }, encoding: { type: 'string' } },
    allowPositionals: true,
  });
  if (positionals.length > 1) throw new Error(`Name one file. ${USAGE}`);
  const [given] = positionals;
  const { locale = given === undefined ? 'de' : undefined, encoding } = values;
  // Nothing in a file says whether 1,500 is one and a half.
  if (locale === undefined)
    throw new Error(`Say how the file writes numbers and dates, as in --locale en-US. ${USAGE}`);
  if (!isKnownLocale(locale)) throw new Error(`There is no locale "${locale}". Use a tag such as de or en-US.`);
  // npm runs a script in the package's folder, and says in INIT_CWD where the user stands.
  const file = given && resolve(process.env.INIT_CWD ?? '.', given);
  return { file: file ?? fileURLToPath(new URL('orders.csv', import.meta.url)), locale, encoding };
}

async function tableIn(file: string, locale: string, encoding: string | undefined): Promise<Table> {
  try {
    const bytes = await readFile(file);
    let text = decode(bytes, encoding);
    if (text === undefined && encoding === undefined && WESTERN.test(locale) && !isDamagedUtf8(bytes)) {
      console.error(
        'The file is not in Unicode, so it is read as windows-1252. If letters look wrong, give --encoding.',
      );
      text = decode(bytes, 'windows-1252');
    }
    if (text === undefined)
      throw new Error(
        `it is damaged, or not in ${encoding ?? 'Unicode'}. Name its encoding, as in --encoding windows-1250`,
      );
    return readTable(text, HEADINGS);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`Cannot read ${file}: ${CAUSES[code] ?? message}.`, { cause: error });
  }
}

async function main(): Promise<void> {
  const { file, locale, encoding } = readArguments();
  const { columns, rows } = await tableIn(file, locale, encoding);
  const result = new Orders().call({ rows: rows.map(({ fields }) => fields) }, { locale });

  const errorsByRow = rows.map((): string[] => []);
  for (const { path, text } of result.errors()) {
    const [, row, name] = path as [string?, number?, string?];
    // Past `maxErrors`, the remaining rows have not been checked.
    if (row === undefined || name === undefined)
      throw new Error(`${file}: ${text}. Is ${locale} its locale? The first: ${errorsByRow.flat()[0]}`);
    const { line, fields } = rows[row]!;
    const { index, heading } = columns.get(name)!;
    errorsByRow[row]!.push(`line ${line}, column ${index + 1} (${heading}): ${JSON.stringify(fields[name])} ${text}`);
  }
  const values = result.values.rows as unknown[];
  for (const [row, errors] of errorsByRow.entries()) {
    console.log(errors.join('\n') || `line ${rows[row]!.line}: ${JSON.stringify(values[row])}`);
  }
  console.log(`${errorsByRow.filter((errors) => errors.length === 0).length} of ${rows.length} orders valid`);
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
