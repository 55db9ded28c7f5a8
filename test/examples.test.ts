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
  test('reads English and German submissions with one contract', async () => {
    const { code, stdout } = await script('start');
    expect(code).toBe(0);
    for (const line of [
      'values    {"name":"Sample One","email":"one@example.com","age":36,"budget":"1234.5","start":"2030-04-03T00:00:00.000Z"',
      'values    {"name":"Beispiel Zwei","email":"zwei@example.com","budget":"1234.5","start":"2030-04-03T00:00:00.000Z"',
      'en error  Email is already taken',
      'de error  Alter muss mindestens 18 Jahre betragen',
      'de error  Budget ist mehrdeutig',
      'en hint   Age must be less than 130',
      '2 of 4 valid',
    ]) {
      expect(stdout).toContain(line);
    }
  });

  test.each(['utf8', 'utf16le'])("checks the user's own %s file in one language", async (encoding) => {
    const { stdout } = await script(
      'start',
      saved(encoding, Buffer.from('\ufeff{ "name": "Zoë", "budget": "12,5" }', encoding)),
      '--locale',
      'de',
    );
    expect(stdout).toContain('values    {"name":"Zoë","budget":"12.5"');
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

describe('the import example', () => {
  const GERMAN = 'Bestellnummer;E-Mail;Artikel;Menge;Einzelpreis;Lieferdatum';
  const ROW = 'b-1;a@example.com;Tür;1.500;1.234,50 €;3.4.2030';
  const ORDER =
    '{"number":"B-1","email":"a@example.com","article":"Tür","quantity":1500,"price":"1234.5","delivery":"2030-04-03T00:00:00.000Z"}';
  const check = (name, content, ...args) => script('example:import', saved(`${name}.csv`, content), ...args);

  test('prints errors by line and column', async () => {
    const { code, stdout } = await script('example:import');
    expect(code).toBe(0);
    expect(stdout).toContain('"article":"Schrauben; verzinkt","quantity":1500,"price":"0.04"}');
    expect(stdout).toContain('line 6, column 4 (Menge): "2,5" muss eine ganze Zahl sein');
    expect(stdout).toContain('line 8, column 5 (Einzelpreis): "1.500" ist mehrdeutig');
    expect(stdout).toMatch(/line 9, column 1 \(Bestellnummer\): "B-1001" .*\n3 of 6 orders valid/);
  });

  test.each([
    ['utf-16', 'de', Buffer.from(`\ufeff${GERMAN}\r\n${ROW}`.replaceAll(';', '\t'), 'utf16le'), 2],
    ['windows-1252', 'de', Buffer.from(`${GERMAN}\r\n${ROW}`.replace('€', '\x80'), 'latin1'), 2],
    ['titled', 'de', `sep=;\nBestellungen;;\n\n${GERMAN}\n;;;;;\n${ROW}\n`, 6],
    [
      'english',
      'en-US',
      'Email,Note,Order number,Article,Quantity,Unit price,Delivery date\na@example.com,x,b-1,Tür,"1,500","€1,234.50",4/3/2030',
      2,
    ],
  ])("reads the user's own %s file", async (name, locale, content, line) => {
    expect((await check(name, content, '--locale', locale)).stdout).toBe(
      `line ${line}: ${ORDER}\n1 of 1 orders valid\n`,
    );
  });

  test.each([
    ['no-locale', GERMAN, [], /as in --locale en-US/],
    ['no-column', 'Bestellnummer;E-Mail', ['--locale', 'de'], /line 1 has no column "Artikel"/],
    ['shifted', `${GERMAN}\nx;${ROW}`, ['--locale', 'de'], /line 2 has more cells/],
  ])('refuses the file %s with one clear line', async (name, content, args, message) => {
    const { code, stdout, stderr } = await check(name, content, ...args);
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

test('the database example queries only for a well-formed code, and once for 1,000 rows', async () => {
  expect((await script('example:database')).stdout.split('\n')).toEqual([
    'spring is in invalid format (queries so far: 0)',
    'WINTER-5 is not a known coupon (queries so far: 1)',
    'SPRING-10 gives 10% off (queries so far: 2)',
    '',
    '1000 rows checked (queries: 1)',
    'rows.17.qty must be an integer',
    'rows.404.sku is not a known product',
    'rows.999.qty is more than the 20 in stock',
    '',
  ]);
});
