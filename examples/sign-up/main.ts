// Checks sign-up submissions: npm start [-- file.json] [--locale de]
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import locales from 'proviso/locales';
import { SignUp, type Users } from './contracts.ts';
import { readSubmissions } from './read-submissions.ts';

const USAGE = 'Usage: npm start -- [file.json] [--locale de]';
const users: Users = { taken: async (email) => email.toLowerCase() === 'taken@example.com' };

function readArguments(): { file: string; tags: string[] } {
  const { values, positionals } = parseArgs({
    options: { locale: { type: 'string', multiple: true } },
    allowPositionals: true,
  });
  if (positionals.length > 1) throw new Error(`Name one file. ${USAGE}`);
  const tags = values.locale ?? ['en', 'de'];
  const unknown = tags.find((tag) => !Object.hasOwn(locales, tag.toLowerCase().split(/[-_]/)[0]!));
  if (unknown !== undefined)
    throw new Error(`There is no locale "${unknown}". Use one of: ${Object.keys(locales).join(', ')}.`);
  // npm runs a script in the package's folder, and says in INIT_CWD where the user stands.
  const file = positionals[0] && resolve(process.env.INIT_CWD ?? '.', positionals[0]);
  return { file: file ?? fileURLToPath(new URL('submissions.json', import.meta.url)), tags };
}

async function main(): Promise<void> {
  const { file, tags } = readArguments();
  const submissions = await readSubmissions(file);
  const contract = new SignUp({ users });
  let valid = 0;
  for (const [index, submission] of submissions.entries()) {
    const result = await contract.callAsync(submission);
    if (result.success) valid++;
    console.log(`Submission ${index + 1}: ${result.success ? 'valid' : 'invalid'}`);
    console.log(`  values    ${JSON.stringify(result.values)}`);
    for (const locale of tags) {
      for (const { hint, text } of result.messages({ locale, full: true }))
        console.log(`  ${locale} ${hint ? 'hint ' : 'error'}  ${text}`);
    }
    console.log();
  }
  console.log(`${valid} of ${submissions.length} valid`);
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
