// Drives the production build of examples/next. `npm run test:next` installs and builds it first.
import { join } from 'node:path';
import de from 'proviso/locales/de';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { root } from '../support/process.ts';
import { launchChromium } from './chromium.ts';
import { accessibilityViolations, messagesOf, startServer } from './pages.ts';

let shop, browser, page, faults, scripts;

beforeAll(async () => {
  shop = await startServer(['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', '0'], {
    cwd: join(root, 'examples/next'),
    env: { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' },
  });
  browser = await launchChromium();
});

afterAll(async () => {
  shop?.stop();
  await browser?.close();
});

afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

async function open(locale, javaScriptEnabled = true) {
  [faults, scripts] = [[], []];
  page = await browser.newPage({ javaScriptEnabled });
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => {
    if (!request.url().startsWith(shop.url)) faults.push(`A request left for ${request.url()}`);
    if (request.resourceType() === 'script') scripts.push(request.url());
  });
  await page.goto(`${shop.url}/${locale}`);
  // React marks each element that it has taken over.
  const isHydrated = () => Object.keys(document.forms[0]).some((key) => key.startsWith('__reactProps'));
  if (javaScriptEnabled) await page.waitForFunction(isHydrated);
}

const VALID = {
  email: 'Buyer@Example.com',
  delivery: 'pickup',
  deliverOn: '2031-05-02',
  'lines.0.sku': 'a1',
  'lines.0.qty': '2',
};
const ORDER = {
  email: 'buyer@example.com',
  delivery: 'pickup',
  deliverOn: '2031-05-02T00:00:00.000Z',
  lines: [{ sku: 'A1', qty: 2 }],
  newsletter: false,
};

const field = (name) => page.locator(`[id="${name}"]`);
const notesOf = (name) => expect.poll(() => messagesOf(field(name)));
const press = (name) => page.getByRole('button', { name }).first().click();
const typed = () => page.$eval('form', (form) => Object.fromEntries(new FormData(form)));
const order = async () => JSON.parse(await page.locator('pre').textContent());
const upload = (name, mimeType, size) =>
  field('purchaseOrder').setInputFiles({ name, mimeType, buffer: Buffer.alloc(size) });

async function fill(changes = {}) {
  for (const [name, value] of Object.entries({ ...VALID, ...changes }))
    await (name === 'delivery' ? field(name).selectOption(value) : field(name).fill(value));
}

test('an order goes through with its optional upload left empty', async () => {
  await open('en');
  await fill({ tip: '1,234.50' });
  await press('Place the order');
  expect(await order()).toEqual({ ...ORDER, tip: '1234.5' });
});

test('an upload is checked, and reaches the action', async () => {
  await open('en');
  await fill();
  await upload('large.pdf', 'application/pdf', 2_500_000);
  await press('Place the order');
  await notesOf('purchaseOrder').toEqual(['must be at most 2 MB']);
  await upload('order.pdf', 'application/pdf', 100);
  await press('Place the order');
  expect(await order()).toEqual({ ...ORDER, purchaseOrder: { name: 'order.pdf', size: 100 } });
});

test('a refused form keeps all that was typed, speaks German, and is accepted once put right', async () => {
  await open('de');
  await press('Artikel hinzufügen');
  const changes = { tip: '1.234,50', coupon: 'other', 'lines.1.sku': 'A1', 'lines.1.qty': '1' };
  await fill(changes);
  await page.getByLabel('Newsletter abonnieren').check();
  await press('Bestellen');
  await notesOf('coupon').toEqual(['ist kein gültiger Gutschein']);
  await notesOf('lines.1.sku').toEqual([de.errors.duplicate]);
  expect(await typed()).toMatchObject({ ...VALID, ...changes, newsletter: 'on' });
  expect(await accessibilityViolations(page)).toEqual([]);

  // A second failure brings back the second attempt, and not the first.
  await field('delivery').selectOption('post');
  await field('newsletter').uncheck();
  await field('coupon').fill('welcome10');
  await press('Bestellen');
  await notesOf('coupon').toEqual([]);
  await field('lines.1.sku').fill('B2');
  await press('Bestellen');
  expect(await order()).toEqual({
    ...ORDER,
    delivery: 'post',
    lines: [...ORDER.lines, { sku: 'B2', qty: 1 }],
    tip: '1234.5',
    coupon: 'WELCOME10',
  });
});

test('an error finds its row after a row above is removed', async () => {
  await open('en');
  await press('Add an article');
  await fill({ 'lines.1.sku': 'B2', 'lines.1.qty': '0' });
  await press('Remove');
  await press('Place the order');
  await notesOf('lines.1.qty').toEqual(['must be greater than 0']);
  expect(await field('lines.1.sku').inputValue()).toBe('B2');
  await press('Remove');
  await press('Place the order');
  await expect.poll(() => messagesOf(page.getByRole('group'))).toEqual(['add at least one article']);
});

test("the server's rule is in none of the page's scripts", async () => {
  await open('en');
  const code = (await Promise.all(scripts.map(async (url) => (await fetch(url)).text()))).join();
  expect(code).toContain('is not a valid coupon');
  expect(code).not.toContain('WELCOME10');
});

test('the action also works with JavaScript off, where Next.js adds fields of its own', async () => {
  await open('en', false);
  await fill({ coupon: 'other' });
  expect(Object.keys(await typed())).toContainEqual(expect.stringMatching(/^\$ACTION_/));
  await Promise.all([page.waitForEvent('load'), press('Place the order')]);
  await notesOf('coupon').toEqual(['is not a valid coupon']);
  await field('coupon').fill('');
  await press('Place the order');
  expect(await order()).toEqual(ORDER);
});
