// Installs the package outside the checkout, as users do, and uses it there.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript-5';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { largeContract } from './support/large-contract.ts';
import { compilers, node, root, run } from './support/process.ts';
import { subpaths, tags } from './support/subpaths.ts';

const INSTALL_TIMEOUT = 600_000;
const scratch = mkdtempSync(join(tmpdir(), 'proviso-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const NPM_FLAGS = ['--prefer-offline', '--no-audit', '--no-fund', '--loglevel=warn'];
const warningsIn = (stderr) => stderr.split('\n').filter((line) => line.startsWith('npm warn'));

// The tarball gets two more languages: a tag with a hyphen, and one that is a reserved word.
const moreTags = ['de-LI', 'in'];
const localePaths = [...tags, ...moreTags].map((tag) => `proviso/locales/${tag}`);
const everyPath = [...subpaths, ...localePaths];

async function succeed(command, args, cwd) {
  const result = await run(command, args, { cwd });
  expect(result.code, result.stderr).toBe(0);
  return result.stdout;
}

async function install(name, source) {
  const app = join(scratch, name);
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
  const { code, stderr } = await run('npm', ['install', ...NPM_FLAGS, source], { cwd: app });
  expect(code, stderr).toBe(0);
  return { app, warnings: warningsIn(stderr) };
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
  await expectToWork((await install('from-git', `git+${pathToFileURL(root).href}`)).app);
});

test('npm ci has nothing to warn of', async () => {
  const read = (file) => JSON.parse(readFileSync(join(root, file), 'utf8'));
  const locked = Object.entries(read('package-lock.json').packages).filter(([path]) => path !== '');
  const namesWith = (field) =>
    locked.filter(([, entry]) => entry[field]).map(([path]) => path.split('node_modules/').at(-1));
  expect(namesWith('deprecated')).toEqual([]);
  expect(Object.keys(read('package.json').allowScripts)).toEqual(expect.arrayContaining(namesWith('hasInstallScript')));

  const copy = join(scratch, 'ci');
  for (const name of ['package.json', 'package-lock.json', '.npmrc']) cpSync(join(root, name), join(copy, name));
  const { code, stderr } = await run('npm', ['ci', '--dry-run', '--ignore-scripts', ...NPM_FLAGS], { cwd: copy });
  expect({ code, warnings: warningsIn(stderr) }).toEqual({ code: 0, warnings: [] });
});

describe('the packed tarball', () => {
  let app, tarball, warnings;
  beforeAll(async () => {
    // Packing runs the build, which must not replace dist/ under the other tests. So a copy is packed.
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
    for (const tag of moreTags) writeFileSync(join(copy, `locales/${tag}.json`), JSON.stringify({ full: tag }));
    await succeed('npm', ['pack'], copy);
    const name = readdirSync(copy).find((each) => each.endsWith('.tgz'));
    tarball = join(copy, name);
    ({ app, warnings } = await install('from-tarball', tarball));
    cpSync(join(root, 'test/fixtures/types'), app, { recursive: true });
    writeFileSync(join(app, 'large.ts'), largeContract());
  }, INSTALL_TIMEOUT);

  test('works with import and with require', () => expectToWork(app));

  test('leaves libphonenumber-js out, and the other formats work without it', async () => {
    expect(readdirSync(join(app, 'node_modules'))).not.toContain('libphonenumber-js');
    const program = "import { bic } from 'proviso/formats'; console.log(bic.parse('deutdeff'));";
    expect(await succeed(process.execPath, ['--input-type=module', '-e', program], app)).toBe('DEUTDEFF\n');
  });

  test('installs without a warning', () => expect(warnings).toEqual([]));

  test.each([
    { express: '^4', hono: '^5' },
    { express: '^5', hono: '^4' },
  ])('installs beside %j', { timeout: INSTALL_TIMEOUT }, async (dependencies) => {
    const other = mkdtempSync(join(scratch, 'beside-'));
    writeFileSync(join(other, 'package.json'), JSON.stringify({ dependencies }));
    await succeed('npm', ['install', '--dry-run', '--strict-peer-deps', ...NPM_FLAGS, tarball], other);
  });

  describe('beside the frameworks', () => {
    let project;
    beforeAll(() => {
      // Node looks for the frameworks in the folders above, and finds the checkout's.
      project = join(scratch, 'frameworks/project');
      cpSync(join(app, 'node_modules/proviso'), join(project, 'node_modules/proviso'), { recursive: true });
      symlinkSync(join(root, 'node_modules'), join(project, '../node_modules'), 'junction');
      writeFileSync(join(project, 'package.json'), '{}');
    });

    test('require and import give one copy of every subpath, in silence', async () => {
      const program = `(async () => {
        for (const path of ${JSON.stringify(everyPath)}) {
          const imported = Object.entries(await import(path));
          if (imported.length === 0 || imported.some(([name, value]) => require(path)[name] !== value)) console.log(path);
        }
      })()`;
      const { code, stdout, stderr } = await node(['--no-warnings=ExperimentalWarning', '-e', program], {
        cwd: project,
      });
      expect({ code, stdout, stderr }).toEqual({ code: 0, stdout: '', stderr: '' });
    });

    test('every subpath has the same exports where require cannot load an ES module', async () => {
      const program = `(async () => {
        const names = (module) => Object.keys(module).sort().join();
        for (const path of ${JSON.stringify(everyPath)}) {
          if (names(require(path)) !== names(await import(path))) console.log(path);
        }
      })()`;
      const ran = await node(['--no-experimental-require-module', '-e', program], { cwd: project });
      expect(ran).toEqual({ code: 0, stdout: '', stderr: '' });
    });

    const macro = `declare module 'proviso' {
      interface GlobalMacros { prefixed(context: RuleContext<string>, prefix: string): void }
    }`;
    const library = `import { Contract, required, t, type RuleContext } from 'proviso';
      ${macro}
      export class Base extends Contract.json({ code: required.value(t.string) }) {}
      export const text = t.string;`;
    const user = (from) => `import { Schema, required } from 'proviso';
      import { Base, text } from '${from}';
      import locales, { deLI } from 'proviso/locales';
      import one from 'proviso/locales/de-LI';
      ${everyPath.map((path, index) => `import * as m${index} from '${path}'; m${index} satisfies object;`).join('\n')}
      export const full: (string | undefined)[] = [locales['de-LI'].full, deLI.full, one.full];
      export const schema = Schema.json({ a: required.value(text), b: required.value(Base) });
      export class Coupon extends Base {
        static {
          this.rule('code').validate('prefixed', 'X');
          // @ts-expect-error the prefix is a string
          this.rule('code').validate('prefixed', 1);
        }
      }`;

    test.each([
      ['node10', 'commonjs', '5.9', 'ts', 'ts', ''],
      ['node16', 'node16', '5.9', 'cts', 'cts', '.cjs'],
      ['node16', 'node16', '7', 'mts', 'mts', '.mjs'],
      ['nodenext', 'nodenext', '5.9', 'cts', 'mts', '.cjs'],
      ['nodenext', 'nodenext', '7', 'mts', 'cts', '.mjs'],
      ['bundler', 'esnext', '7', 'ts', 'ts', ''],
    ])(
      'types and global macros resolve under %s (module %s, TypeScript %s, from .%s to .%s)',
      async (moduleResolution, module, version, libraryKind, userKind, extension) => {
        const folder = mkdtempSync(join(project, 'types-'));
        writeFileSync(join(folder, `library.${libraryKind}`), library);
        writeFileSync(join(folder, `user.${userKind}`), user(`./library${extension}`));
        const options = { ...compilerOptions, module, moduleResolution, esModuleInterop: true, skipLibCheck: true };
        writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions: options }));
        expect(await node([compilers[version]], { cwd: folder })).toMatchObject({ code: 0, stdout: '' });
      },
    );
  });

  test('a bundle that both imports and requires it holds one copy', async () => {
    const contents = "import { t } from 'proviso'; console.log(t === require('proviso').t);";
    const outfile = join(app, 'both.cjs');
    await build({ stdin: { contents, resolveDir: app }, bundle: true, outfile });
    expect(await succeed(process.execPath, [outfile], app)).toBe('true\n');
  });

  test('a tag with a hyphen, or one that is a reserved word, is a subpath, a key and an export', async () => {
    const program = `import all, { deLI, in as named } from 'proviso/locales'; import one from 'proviso/locales/de-LI';
      console.log([one, all['de-LI'], deLI, all.in, named].map(({ full }) => full).join());`;
    expect(await succeed(process.execPath, ['--input-type=module', '-e', program], app)).toBe(
      'de-LI,de-LI,de-LI,in,in\n',
    );
  });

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
      expect(
        await compile([
          'usage.ts',
          'schemas.ts',
          'contracts.ts',
          'soundness.ts',
          'formats.ts',
          'forms.ts',
          'composition.ts',
          'form-state.ts',
        ]),
      ).toMatchObject({
        code: 0,
        stdout: '',
      });
    });

    test('gives one short error that names the cure for each common mistake', async () => {
      const mistakes = [
        ["this.rule('emial', () => {})", '"age" | "email"'],
        ['Schema.json({ name: t.string })', 'write required.value(type) or optional.value(type)'],
        ["this.rule('age').validate('atLeast', 'x')", "'string' is not assignable to parameter of type 'number'"],
        ["this.rule('age').validate('atLeast')", 'atLeast needs its arguments.'],
      ];
      writeFileSync(
        join(app, 'mistakes.ts'),
        `import { Contract, Schema, required, t, type RuleContext } from 'proviso';
        const keys = { email: required.value(t.string), age: required.value(t.integer) };
        class Guest extends Contract.json(keys).macros({ atLeast(_: RuleContext<number>, least: number) {} }) {
          static {
            ${mistakes.map(([code]) => code).join(';\n')}
          }
        }`,
      );
      const { stdout } = await compile(['mistakes.ts'], '--noEmit', '--skipLibCheck');
      const errors = stdout.split(/^(?=mistakes\.ts)/m);
      expect(errors).toHaveLength(mistakes.length);
      for (const [index, error] of errors.entries()) {
        expect(error).toMatch(new RegExp(`^mistakes.ts\\(${index + 5},`));
        expect(error.replace('"email" | "age"', '"age" | "email"')).toContain(mistakes[index][1]);
        expect(error.length).toBeLessThan(700);
      }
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
