// Drives the demo in Chromium: the one that CHROMIUM names, or else the one on the PATH.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from 'playwright-core';
import de from 'proviso/locales/de';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { root } from '../support/process.ts';

const executablePath =
  process.env.CHROMIUM ??
  process.env
    .PATH!.split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find((path) => existsSync(path));

let demo, url, browser, page, policy, posts, faults;

beforeAll(async () => {
  if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM to the path of its program.');
  demo = spawn(process.execPath, ['--import=tsx', 'examples/booking/main.ts'], {
    cwd: root,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const { value: line } = await createInterface(demo.stdout)[Symbol.asyncIterator]().next();
  [url] = /http:\S+/.exec(line)!;
  browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
});

afterAll(async () => {
  demo?.kill();
  await browser?.close();
});

beforeEach(async () => {
  [posts, faults] = [[], []];
  page = await browser.newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => request.method() === 'POST' && posts.push(new URL(request.url()).pathname));
  await page.addInitScript(() => {
    globalThis.violations = [];
    addEventListener('securitypolicyviolation', (event) => globalThis.violations.push(event.effectiveDirective));
  });
  policy = (await page.goto(url)).headers()['content-security-policy'];
});

afterEach(async () => {
  const violations = await page.evaluate(() => globalThis.violations);
  await page.close();
  expect({ faults, violations }).toEqual({ faults: [], violations: [] });
});

const VALID = {
  arrival: '2031-05-02',
  departure: '2031-05-05',
  'guests.0.name': 'Sample Guest',
  'guests.0.age': '36',
  email: 'guest@example.com',
  'address.street': '1 Example Street',
  'address.postcode': '12345',
  'address.city': 'Exampleton',
};

const field = (name) => page.locator(`[id="${name}"]`);
const press = (name) => page.getByRole('button', { name }).first().click();
const booked = async () => (await field('booked').waitFor(), JSON.parse(await page.locator('#booked pre').innerText()));

async function fill(changes = {}) {
  for (const [name, value] of Object.entries({ ...VALID, ...changes })) await field(name).fill(value);
  await field('terms').check();
}

/** What a screen reader says about a field. */
const notesOf = (name) =>
  expect.poll(() =>
    field(name).evaluate((element) => {
      const list = document.getElementById(element.getAttribute('aria-describedby'));
      return Array.from(list?.children ?? [], (note) => note.textContent);
    }),
  );

test('a valid booking reaches the server as nested, coerced values', async () => {
  await press('Add a guest');
  await fill({ 'guests.1.name': 'Sample Child', 'guests.1.age': '7' });
  await press('Book now');
  expect(await booked()).toEqual({
    arrival: '2031-05-02T00:00:00.000Z',
    departure: '2031-05-05T00:00:00.000Z',
    room: 'garden',
    guests: [
      { name: 'Sample Guest', age: 36 },
      { name: 'Sample Child', age: 7 },
    ],
    email: 'guest@example.com',
    address: { street: '1 Example Street', postcode: '12345', city: 'Exampleton' },
    terms: true,
  });
});

test('the page finds errors and hints by itself, and ties them to their fields', async () => {
  await fill({ departure: '2031-05-01', 'address.postcode': '' });
  await press('Book now');
  await notesOf('departure').toEqual(['Error: must be after the arrival']);
  await notesOf('address.postcode').toEqual(['Error: must be filled', 'Hint: must be 4 to 10 characters']);
  expect(await page.locator('[aria-invalid=true]').count()).toBe(2);
  expect(await page.locator(':focus').getAttribute('id')).toBe('departure');
  const weightOf = (kind) => page.$eval(kind, (note) => getComputedStyle(note).fontWeight);
  expect(await weightOf('.error')).not.toBe(await weightOf('.hint'));
  expect(posts).toEqual([]);
});

test("the server's check fails beside its field, and what was typed stays", async () => {
  await fill();
  await field('room').selectOption('tower');
  await press('Book now');
  await notesOf('room').toEqual(['Error: is fully booked']);
  expect(posts).toEqual(['/bookings']);
  for (const [name, value] of Object.entries(VALID)) expect(await field(name).inputValue()).toBe(value);
  await field('room').selectOption('family');
  await notesOf('room').toEqual([]);
});

test('a base error is announced, and blocks the booking', async () => {
  await fill({ 'guests.0.age': '12' });
  await press('Book now');
  expect(await page.getByRole('alert').textContent()).toContain('at least one guest must be an adult');
  expect(posts).toEqual([]);
});

test("the language switch translates labels, the page's errors and the server's", async () => {
  await fill({ email: '' });
  await field('room').selectOption('tower');
  await press('Book now');
  await field('language').selectOption('de');
  await notesOf('email').toContain(`Fehler: ${de.errors.filled}`);
  expect(await page.locator('html').getAttribute('lang')).toBe('de');
  await page.getByLabel('E-Mail').fill(VALID.email);
  await notesOf('room').toEqual(['Fehler: ist ausgebucht']);
  await field('language').selectOption('es');
  await notesOf('room').toEqual(['Error: no está disponible']);
});

test('an error stays with its guest when a row above is removed', async () => {
  await press('Add a guest');
  await fill({ 'guests.1.age': '9' });
  await press('Book now');
  await notesOf('guests.1.name').toContain('Error: must be filled');
  await press('Remove');
  await notesOf('guests.0.name').toContain('Error: must be filled');
  expect(await field('guests.0.age').inputValue()).toBe('9');
  await press('Remove');
  await notesOf('guests').toEqual(['Error: add at least one guest']);
});

test('typed markup is shown as text', async () => {
  const markup = '</pre><img src=x onerror=alert(1)><b>bold</b>';
  await fill({ 'guests.0.name': markup });
  await press('Book now');
  expect((await booked()).guests[0].name).toBe(markup);
  expect(await page.locator('img, b').count()).toBe(0);
});

test('a contract that gets hot breaks no rule of a policy without unsafe-eval', async () => {
  expect(policy).toContain("default-src 'self'");
  expect(policy).not.toContain('unsafe');
  await press('Book now');
  // Each key runs the contract once, and a schema is compiled after 100 calls where that is allowed.
  await field('guests.0.name').pressSequentially('x'.repeat(150));
  await notesOf('guests.0.name').toEqual(['Error: must be at most 60 characters']);
});

test('a violation of the policy would be noticed', async () => {
  await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
  await expect.poll(() => page.evaluate(() => globalThis.violations.splice(0))).toEqual(['style-src-attr']);
});

test('the form fits a narrow screen, with its errors', async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  await field('language').selectOption('de');
  await press('Jetzt buchen');
  await page.getByRole('alert').waitFor();
  expect(await page.$eval('main', (main) => main.scrollWidth)).toBeLessThanOrEqual(320);
});
