// Installs the package outside the checkout, as users do, and uses it there.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript-5';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { largeContract } from './support/large-contract.ts';
import { compilers, node, root, run } from './support/process.ts';

const INSTALL_TIMEOUT = 600_000;
const scratch = mkdtempSync(join(tmpdir(), 'proviso-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

async function succeed(command, args, cwd) {
  const result = await run(command, args, { cwd });
  expect(result.code, result.stderr).toBe(0);
  return result.stdout;
}

async function install(name, source) {
  const app = join(scratch, name);
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
  await succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source], app);
  return app;
}

const usage = `
class Adult extends Contract.params({ age: required.value(t.integer) }, { messages: new Messages({ locales: { de } }) }) {
  static { this.rule('age').validate({ gteq: 18 }); }
}
console.log(JSON.stringify([new Adult().call({ age: '20' }).values, new Adult().call({}).errors({ locale: 'de' }).toObject()]));`;

async function expectToWork(app) {
  const names = '{ Contract, Messages, required, t }';
  writeFileSync(join(app, 'use.mjs'), `import ${names} from 'proviso'; import de from 'proviso/locales/de'; ${usage}`);
  writeFileSync(
    join(app, 'use.cjs'),
    `const ${names} = require('proviso'); const de = require('proviso/locales/de').default; ${usage}`,
  );
  for (const file of ['use.mjs', 'use.cjs']) {
    expect(JSON.parse(await succeed(process.execPath, [file], app))).toEqual([{ age: 20 }, { age: ['fehlt'] }]);
  }
}

test('installs from a git URL, and works with import and with require', { timeout: INSTALL_TIMEOUT }, async () => {
  await expectToWork(await install('from-git', `git+${pathToFileURL(root).href}`));
});

describe('the packed tarball', () => {
  let app;
  beforeAll(async () => {
    // Packing runs `prepare`, which must not replace dist/ under the other tests. So a copy is packed.
    const copy = join(scratch, 'copy');
    for (const name of [
      'package.json',
      'tsconfig.json',
      'README.md',
      'LICENSE',
      'packages',
      'locales',
      'scripts',
      'docs',
    ]) {
      cpSync(join(root, name), join(copy, name), { recursive: true });
    }
    symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
    await succeed('npm', ['pack'], copy);
    app = await install(
      'from-tarball',
      join(
        copy,
        readdirSync(copy).find((name) => name.endsWith('.tgz')),
      ),
    );
    cpSync(join(root, 'test/fixtures/types'), app, { recursive: true });
    writeFileSync(join(app, 'large.ts'), largeContract());
  }, INSTALL_TIMEOUT);

  test('works with import and with require', () => expectToWork(app));

  const compilerOptions = {
    strict: true,
    declaration: true,
    module: 'nodenext',
    target: 'es2023',
    types: [],
    outDir: 'out',
    rootDir: '.',
  };

  describe.each(Object.entries(compilers))('on TypeScript %s', (_, tsc) => {
    const compile = (files, ...flags) => {
      writeFileSync(join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
      return node([tsc, ...flags], { cwd: app });
    };

    test('infers what it should, refuses mistakes, and lets users emit declarations', async () => {
      expect(await compile(['usage.ts', 'schemas.ts', 'contracts.ts'])).toMatchObject({ code: 0, stdout: '' });
    });

    test('checks a contract with 100 keys, five levels and 30 rules in under 150,000 instantiations', async () => {
      const { code, stdout } = await compile(['large.ts'], '--extendedDiagnostics', '--skipLibCheck');
      expect(code, stdout).toBe(0);
      expect(Number(/Instantiations:\s*(\d+)/.exec(stdout)[1])).toBeLessThan(150_000);
    });
  });

  test('shows plain object types on hover', () => {
    const file = join(app, 'hover.ts');
    writeFileSync(
      file,
      `import { Contract, required, optional, t } from 'proviso';
      const Guest = Contract.json({ age: optional.value(t.integer) });
      export const result = new (Guest.json({ guests: required.array(Guest) }))().call({});`,
    );
    const program = ts.createProgram([file], ts.convertCompilerOptionsFromJson(compilerOptions, app).options);
    const checker = program.getTypeChecker();
    const [result] = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    expect(checker.typeToString(checker.getTypeOfSymbol(result))).toBe(
      'Result<{ guests: { age?: number | undefined; }[]; age?: number | undefined; }, Record<string, unknown>>',
    );
  });
});
