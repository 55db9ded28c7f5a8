// Mounts the recipes of docs/form-libraries.md, as they stand in the page, and uses them in Chromium.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { root } from '../support/process.ts';
import { samplesOf } from '../support/samples.ts';
import { launchChromium } from './chromium.ts';

const { samples } = samplesOf(readFileSync(join(root, 'docs/form-libraries.md'), 'utf8'));
/** A recipe, without the part that renders it on the server. */
const recipeOf = (component) =>
  samples.find(({ code }) => code.includes(component)).code.split('import { renderToString }')[0];

const inReact = (component, code = recipeOf(component)) => `${code}
  import { StrictMode } from 'react';
  import { createRoot } from 'react-dom/client';
  createRoot(document.querySelector('main')).render(<StrictMode><${component} save={(values) => saved.push(values)} /></StrictMode>);`;

const inVue = (component) => `${recipeOf(component)}
  import { createApp } from 'vue';
  createApp(${component}, { onSave: (values) => saved.push(values) }).mount('main');`;

let server, browser, page, script, lookUps, faults;

beforeAll(async () => {
  server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    const send = (type, body) => response.writeHead(200, { 'Content-Type': `${type}; charset=utf-8` }).end(body);
    if (pathname === '/page.js') return send('text/javascript', script);
    if (pathname !== '/handles')
      return send('text/html', '<main></main><script type="module" src="/page.js"></script>');
    lookUps.push(searchParams.get('value'));
    return send('application/json', JSON.stringify({ taken: searchParams.get('value') === 'ada' }));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

async function open(source) {
  const { outputFiles } = await build({
    stdin: { contents: `globalThis.saved = [];\n${source}`, loader: 'tsx', resolveDir: root },
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    // The build of Vue that can compile a template.
    alias: { vue: 'vue/dist/vue.esm-browser.js' },
  });
  [script, lookUps, faults] = [outputFiles[0].text, [], []];
  page = await browser.newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && faults.push(message.text()));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
}

const field = (name) => page.locator(`[name="${name}"]`);
const errorOf = (name) => expect.poll(() => page.locator(`[name="${name}"] + output`).textContent());
const saved = () => expect.poll(() => page.evaluate(() => globalThis.saved));

describe('react-hook-form', () => {
  async function typeRateAfterHandle() {
    await field('handle').fill('ada');
    await errorOf('handle').toBe('is taken');
    await field('rate').pressSequentially('1.234,50 x');
    await errorOf('rate').toBe('must be a number such as 1.234,5');
  }

  test('with live, ten keystrokes in another field repeat no look-up, and neither does the submit', async () => {
    await open(inReact('SellerForm'));
    await typeRateAfterHandle();
    await errorOf('handle').toBe('is taken');
    expect(lookUps).toEqual(['ada']);

    await field('handle').fill('grace');
    await errorOf('handle').toBe('');
    await field('rate').fill('1.234,50');
    await field('rate').press('Enter');
    await saved().toEqual([{ handle: 'grace', rate: 1234.5 }]);
    expect(lookUps).toEqual(['ada', 'grace']);
  });

  test('without live, each of them makes one', async () => {
    const withoutLive = recipeOf('SellerForm').replace(/live\(.*\)\)/, "new Seller().standard({ locale: 'de' }))");
    await open(inReact('SellerForm', withoutLive));
    await typeRateAfterHandle();
    await expect.poll(() => lookUps.length).toBe(11);
  });
});

describe('Conform', () => {
  const limitsOf = (name) => field(name).evaluate(({ required, maxLength }) => ({ required, maxLength }));

  test('gets required and maxLength from constraintsOf, and errors and values from the contract', async () => {
    await open(inReact('ReviewForm'));
    expect(await limitsOf('title')).toEqual({ required: true, maxLength: 20 });
    expect(await limitsOf('note')).toEqual({ required: false, maxLength: 100 });

    await field('title').press('Enter');
    await errorOf('title').toBe('must be filled');
    await field('title').fill('x'.repeat(50));
    await field('title').press('Enter');
    await saved().toEqual([{ title: 'x'.repeat(20) }]);
  });

  test('takes live, and waits for an async rule that it runs once for each value', async () => {
    const withLookUp = `import { live } from 'proviso/forms';
      Review.rule('title', async ({ value, key }) => {
        if ((await (await fetch('/handles?value=' + value)).json()).taken) key.failure('is taken');
      });
      const review = live(new Review());`;
    await open(inReact('ReviewForm', recipeOf('ReviewForm').replace('const review = new Review();', withLookUp)));
    expect(await limitsOf('title')).toEqual({ required: true, maxLength: 20 });
    await field('title').fill('ada');
    await field('title').press('Enter');
    await errorOf('title').toBe('is taken');
    await field('title').fill('grace');
    await field('note').fill('Fine');
    await field('note').press('Enter');
    await saved().toEqual([{ title: 'grace', note: 'Fine' }]);
    expect(lookUps).toEqual(['ada', 'grace']);
  });
});

test("Vue shows a field's errors as it is typed in, and submits coerced values", async () => {
  await open(inVue('GiftForm'));
  await field('amount').fill('2,50');
  await errorOf('amount').toBe('must be greater than or equal to 5');
  expect(await field('amount').getAttribute('aria-invalid')).toBe('true');
  await field('amount').fill('');
  await field('amount').pressSequentially('1.234,50');
  await errorOf('amount').toBe('');
  await field('amount').press('Enter');
  await saved().toEqual([{ amount: 1234.5 }]);
});
