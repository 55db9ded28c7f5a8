import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { compilers, node, run } from './support/process.ts';

const scratch = mkdtempSync(join(tmpdir(), 'proviso-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const script = (name, ...args) => run('npm', ['run', '--silent', name, '--', ...args]);
function saved(name, content) {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

test('the examples compile', async () => {
  expect(await node([compilers[7], '-p', 'examples'])).toMatchObject({ code: 0, stdout: '' });
});

describe('npm start', () => {
  test('prints values, errors and hints in English and German', async () => {
    const { code, stdout } = await script('start');
    expect(code).toBe(0);
    for (const line of [
      'values    {"name":"Sample One","email":"one@example.com","age":36,"plan":"free","terms":true}',
      'en error  Email is already taken',
      'de error  Alter muss mindestens 18 Jahre betragen',
      'en hint   Age must be less than 130',
      '1 of 4 valid',
    ]) {
      expect(stdout).toContain(line);
    }
  });

  test.each(['utf8', 'utf16le'])("checks the user's own %s file in one language", async (encoding) => {
    const { stdout } = await script(
      'start',
      saved(encoding, Buffer.from('\ufeff{ "name": "Zoë" }', encoding)),
      '--locale',
      'de',
    );
    expect(stdout).toContain('"name":"Zoë"');
    expect(stdout).toContain('de error  E-Mail fehlt');
    expect(stdout).not.toContain('en error');
  });

  test.each([
    [[join(scratch, 'none.json')], /none\.json: there is no such file/],
    [[scratch], /it is a folder/],
    [[saved('broken.json', '{\n"a": 1,\n}')], /broken\.json: it is not valid JSON.*line 3/],
    [[saved('empty.json', '')], /it is empty/],
    [[saved('latin.json', Buffer.from('"Zoë"', 'latin1'))], /save it as UTF-8/],
    [['--locale', 'xx'], /no locale "xx"/],
  ])('refuses with one clear line %#', async (args, message) => {
    const { code, stdout, stderr } = await script('start', ...args);
    expect([code, stdout, stderr.trimEnd().split('\n')]).toEqual([1, '', [expect.stringMatching(message)]]);
  });
});

describe('the manifest example', () => {
  test('runs over node_modules', async () => {
    const { stdout } = await script('example:manifests');
    expect(Number(/(\d+) manifests checked/.exec(stdout)[1])).toBeGreaterThan(100);
  });

  test('prints what it finds', async () => {
    mkdirSync(join(scratch, 'a'));
    saved('package.json', '{ "name": "ok", "version": "1.0.0", "license": "(GPL-3.0 OR MIT)" }');
    saved('a/package.json', '{ "name": "a", "version": "1", "keywords": "x", "license": "GPL-3.0" }');
    expect((await script('example:manifests', scratch)).stdout.split('\n')).toEqual([
      `${join('a', 'package.json')}: version is in invalid format; keywords must be an array; license is not on the list of permissive licenses: "GPL-3.0"`,
      '2 manifests checked, 1 with findings',
      '',
    ]);
  });
});

test('the database example queries only for a well-formed code', async () => {
  expect((await script('example:database')).stdout.split('\n')).toEqual([
    'spring is in invalid format (queries so far: 0)',
    'WINTER-5 is not a known coupon (queries so far: 1)',
    'SPRING-10 gives 10% off (queries so far: 2)',
    '',
  ]);
});
