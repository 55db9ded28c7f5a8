// Checks sign-up submissions: npm start [-- file.json] [--locale de]
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import locales from 'proviso/locales';
import { SignUp, type Users } from './contracts.ts';
import { readSubmissions } from './read-submissions.ts';

const USAGE = 'Usage: npm start -- [file.json] [--locale de]';
const users: Users = { taken: async (email) => email === 'taken@example.com' };

/** A file of submissions, the locale that they were typed in, and those that their messages are shown in. */
interface Batch {
  readonly file: string;
  readonly typedIn: string;
  readonly shownIn: readonly string[];
}

const SAMPLES = { 'en-US': 'submissions.en.json', de: 'submissions.de.json' };

function readArguments(): Batch[] {
  const { values, positionals } = parseArgs({
    options: { locale: { type: 'string', multiple: true } },
    allowPositionals: true,
  });
  if (positionals.length > 1) throw new Error(`Name one file. ${USAGE}`);
  const tags = values.locale;
  const unknown = tags?.find((tag) => !Object.hasOwn(locales, tag.toLowerCase().split(/[-_]/)[0]!));
  if (unknown !== undefined)
    throw new Error(`There is no locale "${unknown}". Use one of: ${Object.keys(locales).join(', ')}.`);
  if (positionals[0] === undefined) {
    return Object.entries(SAMPLES).map(([typedIn, name]) => ({
      file: fileURLToPath(new URL(name, import.meta.url)),
      typedIn,
      shownIn: tags ?? [typedIn],
    }));
  }
  // npm runs a script in the package's folder, and says in INIT_CWD where the user stands.
  const file = resolve(process.env.INIT_CWD ?? '.', positionals[0]);
  return [{ file, typedIn: tags?.[0] ?? 'en', shownIn: tags ?? ['en'] }];
}

async function main(): Promise<void> {
  const contract = new SignUp({ users });
  let [count, valid] = [0, 0];
  for (const { file, typedIn, shownIn } of readArguments()) {
    for (const submission of await readSubmissions(file)) {
      const result = await contract.callAsync(submission, { locale: typedIn });
      if (result.success) valid++;
      console.log(`Submission ${++count}, read as ${typedIn}: ${result.success ? 'valid' : 'invalid'}`);
      console.log(`  typed     ${JSON.stringify(submission)}`);
      console.log(`  values    ${JSON.stringify(result.values)}`);
      for (const locale of shownIn) {
        for (const { hint, text } of result.messages({ locale, full: true }))
          console.log(`  ${locale.slice(0, 2)} ${hint ? 'hint ' : 'error'}  ${text}`);
      }
      console.log();
    }
  }
  console.log(`${valid} of ${count} valid`);
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
