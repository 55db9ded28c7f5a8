// Checks every package.json under node_modules, or under another folder: npm run example:manifests [-- folder]
import { readFile, readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { Contract, optional, required, t } from 'proviso';

const PERMISSIVE = /^(?:MIT(?:-0)?|ISC|0BSD|BSD-[23]-Clause|Apache-2\.0|BlueOak-1\.0\.0|CC0-1\.0|Unlicense)$/;

class Manifest extends Contract.json({
  name: required.filled(t.string, { maxSize: 214, format: /^(?:@[\w.~-]+\/)?[\w~-][\w.~-]*$/ }),
  version: required.filled(t.string, { format: /^\d+\.\d+\.\d+(?:-[\w.-]+)?(?:\+[\w.-]+)?$/ }),
  keywords: optional.value(t.array(t.string), { unique: true }),
  license: optional.filled(t.string),
  private: optional.value(t.boolean.default(false)),
}).options({ allowed: optional.value(t.instance(RegExp).default(PERMISSIVE)) }) {
  static {
    this.rule(['license', 'private'], ({ value, values, key, options }) => {
      if (values.private) return;
      if (value === undefined) return key.failure({ code: 'missing' });
      const choices = value.replace(/[()]/g, '').split(' OR ');
      const isAllowed = choices.some((choice) => choice.split(' AND ').every((id) => options.allowed.test(id)));
      if (!isAllowed) key.failure(`is not on the list of permissive licenses: ${JSON.stringify(value)}`);
    });
  }
}

async function problemsOf(file: string): Promise<string[]> {
  try {
    const manifest: unknown = JSON.parse(new TextDecoder().decode(await readFile(file)));
    return Array.from(contract.call(manifest).errors({ full: true }), ({ text }) => text);
  } catch (error) {
    return [error instanceof SyntaxError ? 'is not valid JSON' : `cannot be read: ${(error as Error).message}`];
  }
}

const contract = new Manifest();
const folder = process.argv[2] ?? 'node_modules';
const names = await readdir(folder, { recursive: true }).catch(() => {
  console.error(`Cannot read the folder ${folder}.`);
  return process.exit(1);
});
const files = names.filter((name) => basename(name) === 'package.json').sort();
let flagged = 0;
for (const file of files) {
  const problems = await problemsOf(join(folder, file));
  if (problems.length === 0) continue;
  flagged++;
  console.log(`${file}: ${problems.join('; ')}`);
}
console.log(`${files.length} manifests checked, ${flagged} with findings`);
