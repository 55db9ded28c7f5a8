// Drives the booking demo in Chromium, with JavaScript off and on.
import ar from 'proviso/locales/ar';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { root } from '../support/process.ts';
import { launchChromium } from './chromium.ts';
import { accessibilityViolations, messagesOf, startServer } from './pages.ts';

let demo, browser, page, requests, faults;

beforeAll(async () => {
  demo = await startServer(['--import=tsx', 'examples/booking/main.ts'], { cwd: root });
  browser = await launchChromium();
});

afterAll(async () => {
  demo?.stop();
  await browser?.close();
});

/** Gives each test of a group a page that shows the empty form. */
function withPage(javaScriptEnabled) {
  beforeAll(async () => {
    page = await browser.newPage({ javaScriptEnabled, locale: 'en-US' });
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => requests.push(`${request.method()} ${new URL(request.url()).pathname}`));
    await page.exposeFunction('reportViolation', (directive) => faults.push(directive));
    await page.addInitScript(() => {
      addEventListener('securitypolicyviolation', (event) => globalThis.reportViolation(event.effectiveDirective));
    });
    return () => page.close();
  });
  beforeEach(async () => {
    [requests, faults] = [[], []];
    await page.goto(demo.url);
  });
  afterEach(() => expect(faults).toEqual([]));
}

const YEAR = new Date().getFullYear() + 2;
const VALID = {
  arrival: `${YEAR}-05-02`,
  departure: `${YEAR}-05-04`,
  room: 'garden',
  price: '89',
  'guests.0.name': 'Sample Guest',
  'guests.0.age': '36',
  email: 'guest@example.com',
  'address.street': '1 Example Street',
  'address.postcode': '12345',
  'address.city': 'Exampleton',
};

const field = (name) => page.locator(`[id="${name}"]`);
const notesOf = (name) => expect.poll(() => messagesOf(field(name)));
const typed = () => page.$eval('form', (form) => Object.fromEntries(new FormData(form)));
const total = () => page.locator('#saved strong').textContent();
const untilLoaded = (action) => Promise.all([page.waitForEvent('load'), action()]);
const press = (name) => untilLoaded(() => page.getByRole('button', { name }).first().click());
const switchTo = (name) => untilLoaded(() => page.getByRole('link', { name }).click());
const send = () => untilLoaded(() => page.locator('footer button').click());

const enter = (name, value) => (name === 'room' ? field(name).selectOption(value) : field(name).fill(value));

async function fill(changes = {}) {
  for (const [name, value] of Object.entries({ ...VALID, ...changes })) await enter(name, value);
  await field('terms').check();
}

describe('with JavaScript off', () => {
  withPage(false);

  test('the fields have the attributes of the contract', async () => {
    const attributes = (name, ...names) => Promise.all(names.map((each) => field(name).getAttribute(each)));
    expect(await attributes('guests.0.age', 'type', 'min', 'max', 'required')).toEqual(['number', '0', '119', '']);
    expect(await attributes('price', 'type', 'inputmode')).toEqual(['text', 'decimal']);
    expect(await field('room').locator('option').allTextContents()).toContain('Family, 4 beds');
    expect(requests).not.toContain('GET /page.js');
  });

  test('a refused form comes back as it was typed, rows included, with each message at its field', async () => {
    await press('Add a guest');
    const changes = { departure: `${YEAR}-05-01`, room: 'tower', price: ' 1,5 ', 'guests.1.age': '130' };
    await fill(changes);
    await send();
    expect(await typed()).toEqual({ ...VALID, ...changes, 'guests.1.name': '', terms: 'on' });
    await notesOf('departure').toEqual(['Error: must be after Arrival']);
    await notesOf('room').toEqual(['Error: is fully booked']);
    await notesOf('price').toContain('Error: must be a number such as 1,234.5');
    await notesOf('guests.1.name').toEqual(['Error: must be filled', 'Hint: must be at most 60 characters']);
    await notesOf('guests.1.age').toEqual(['Error: must be less than 120']);
    expect(await page.locator('[aria-invalid=true]').count()).toBe(5);
    await expect.poll(() => page.locator(':focus').getAttribute('id')).toBe('summary');
  });

  test('adding a row keeps what was typed, and marks no field that is still blank', async () => {
    await enter('email', 'nobody');
    await press('Add a guest');
    expect(await typed()).toMatchObject({ email: 'nobody', 'guests.0.name': '', 'guests.1.name': '' });
    expect(await page.locator('[aria-invalid]').evaluateAll((all) => all.map(({ id }) => id))).toEqual(['email']);
    await expect.poll(() => page.locator(':focus').getAttribute('id')).toBe('guests.1.name');
  });

  test('text and errors stay with their guest when a row above is removed', async () => {
    await press('Add a guest');
    await fill({ 'guests.1.name': 'Second Guest', 'guests.1.age': '130' });
    await press('Remove');
    expect(await page.getByRole('group', { name: 'Guest 1' }).getByLabel('Name').inputValue()).toBe('Second Guest');
    await notesOf('guests.1.age').toEqual(['Error: must be less than 120']);
    await press('Remove');
    await notesOf('guests').toEqual(['Error: add at least one guest']);
    await press('Add a guest');
    await notesOf('guests').toEqual([]);
  });

  test('Enter books, and removes no guest', async () => {
    await fill();
    await untilLoaded(() => field('email').press('Enter'));
    expect(await total()).toBe('€178.00');
  });

  test('an error of the whole form is announced', async () => {
    await fill({ 'guests.0.age': '12' });
    await send();
    expect(await page.getByRole('alert').textContent()).toContain('at least one guest must be an adult');
  });

  test('the edit page shows a stored booking, and saves it unchanged or changed', async () => {
    await press('Add a guest');
    const changes = { price: '89.5', 'guests.1.name': 'Sample Child', 'guests.1.age': '7' };
    await fill({ ...changes, email: ' Guest@Example.com' });
    await send();
    const address = page.url();
    expect(address).toContain('/bookings/');
    await press('Save changes');
    expect(await typed()).toEqual({ ...VALID, ...changes, terms: 'on' });

    await enter('departure', `${YEAR}-05-01`);
    await press('Save changes');
    await notesOf('departure').toEqual(['Error: must be after Arrival']);
    await enter('departure', `${YEAR}-05-12`);
    await press('Save changes');
    await page.goto(address);
    expect(await total()).toBe('€895.00');
  });

  test("the price is read and written in the reader's format", async () => {
    await switchTo('Deutsch');
    await fill({ price: '1.500' });
    await send();
    await notesOf('price').toContainEqual(expect.stringMatching(/^Fehler: .*1500.*1,5/));
    await enter('price', '1.234,56');
    await send();
    expect(await total()).toBe('2.469,12\u00a0€');
    expect(await field('price').inputValue()).toBe('1234,56');
    await switchTo('English');
    expect(await field('price').inputValue()).toBe('1234.56');
  });

  test('a warning stands beside its field, and lets the form through', async () => {
    await fill({ price: '1,200' });
    await send();
    expect(await total()).toBe('€2,400.00');
    await notesOf('price').toEqual(['Warning: is unusually high, but you can book']);
    expect(await page.locator('[aria-invalid]').count()).toBe(0);
  });

  test('Arabic runs from right to left, and takes a price in its own digits', async () => {
    await switchTo('العربية');
    const [arrival, departure] = [await field('arrival').boundingBox(), await field('departure').boundingBox()];
    expect(arrival.x).toBeGreaterThan(departure.x);
    await fill({ price: '٨٩٫٥٠', 'address.city': '' });
    await send();
    await notesOf('address.city').toEqual([`خطأ: ${ar.errors.filled}`]);
    await page.getByLabel('المدينة').fill('القاهرة');
    await send();
    await switchTo('English');
    expect(await total()).toBe('€179.00');
  });

  test('typed markup stays text, after a failure and on the edit page', async () => {
    const markup = `"'><b>bold</b>&amp;`;
    await fill({ 'guests.0.name': markup, email: '' });
    for (const email of ['', VALID.email]) {
      await enter('email', email);
      await send();
      expect(await field('guests.0.name').inputValue()).toBe(markup);
      expect(await page.locator('b').count()).toBe(0);
    }
    expect(await total()).toBe('€178.00');
  });

  test('a booking that does not exist is not found, and cannot be saved', async () => {
    const address = `${demo.url}/bookings/none`;
    expect((await fetch(address)).status).toBe(404);
    expect((await fetch(address, { method: 'POST', body: new URLSearchParams(VALID) })).status).toBe(404);
  });
});

describe('with JavaScript on', () => {
  withPage(true);

  async function leave(name, value) {
    await field(name).focus();
    await enter(name, value);
    await field(name).blur();
  }

  test('each field is checked when it is left, and no sooner', async () => {
    const names = [...Object.keys(VALID), 'terms'];
    for (const [index, name] of names.entries()) {
      await field(name).focus();
      await expect.poll(() => page.locator('[aria-invalid=true]').count()).toBe(index);
      await field(name).blur();
      await notesOf(name).toContainEqual(expect.stringMatching(/^Error: must be/));
    }
    expect(requests.filter((request) => request.startsWith('POST'))).toEqual([]);
  });

  test('a message goes away while its field is put right', async () => {
    await leave('email', 'guest');
    await notesOf('email').toEqual(['Error: must be an email address']);
    await enter('email', VALID.email);
    await expect.poll(() => field('email').getAttribute('aria-invalid')).toBe(null);
    expect(await page.locator('.notes li').count()).toBe(0);
  });

  test('leaving a field checks those that depend on it', async () => {
    await leave('departure', VALID.departure);
    await leave('arrival', `${YEAR}-06-01`);
    await notesOf('departure').toEqual(['Error: must be after Arrival']);
  });

  test('the server is asked about a room once', async () => {
    await leave('room', 'tower');
    await notesOf('room').toEqual(['Error: is fully booked']);
    await leave('email', 'guest');
    await notesOf('email').toHaveLength(1);
    expect(requests.filter((request) => request.includes('/rooms/'))).toEqual(['GET /rooms/tower']);
  });

  test('a warning appears on blur, and the form goes through', async () => {
    await switchTo('Deutsch');
    await leave('price', '1.200,50');
    await notesOf('price').toEqual(['Warnung: ist ungewöhnlich hoch, aber Sie können buchen']);
    await fill({ price: '1.200,50' });
    await send();
    expect(await total()).toBe('2.401,00\u00a0€');
  });

  test('a slow click is not lost to the message that it causes', async () => {
    await enter('price', 'a lot');
    await untilLoaded(() => field('add').click({ delay: 300 }));
    expect(await field('guests.1.name').count()).toBe(1);
  });

  test.each(['en', 'ar'])('axe-core finds no violation in %s: empty, refused, on blur and saved', async (language) => {
    await page.goto(`${demo.url}/?lang=${language}`);
    expect(await accessibilityViolations(page)).toEqual([]);
    await fill({ price: '2000', 'address.postcode': '', 'guests.0.age': '9' });
    await send();
    await leave('email', 'guest');
    await notesOf('email').toHaveLength(1);
    expect(await accessibilityViolations(page)).toEqual([]);
    await fill();
    await send();
    await total();
    expect(await accessibilityViolations(page)).toEqual([]);
  });

  test('axe-core would notice a field without a label', async () => {
    await page.$eval('label[for=email]', (label) => label.remove());
    expect(await accessibilityViolations(page)).toEqual([['label', expect.stringContaining('name="email"')]]);
  });

  test('a contract that gets hot breaks no rule of a policy without unsafe-eval', async () => {
    const policy = (await page.reload()).headers()['content-security-policy'];
    expect(policy).toContain("default-src 'self'");
    expect(policy).not.toContain('unsafe');
    // Each blur runs the contract once, and a schema is compiled after 100 calls where that is allowed.
    await field('email').evaluate((input) => Array.from({ length: 150 }, () => (input.focus(), input.blur())));
    await leave('guests.0.age', '130');
    await notesOf('guests.0.age').toEqual(['Error: must be less than 120']);
  });

  test('a violation of the policy would be noticed', async () => {
    await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
    await expect.poll(() => faults.splice(0)).toEqual(['style-src-attr']);
  });

  test.each(['de', 'ar'])('the form fits a narrow screen in %s, with its errors', async (language) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await page.goto(`${demo.url}/?lang=${language}`);
    await send();
    expect(await page.$eval('main', (main) => main.scrollWidth)).toBeLessThanOrEqual(320);
  });
});
