import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApiExample } from '../support/api-example.ts';
import { launchChromium } from './chromium.ts';

let service, browser;
beforeAll(async () => void ([service, browser] = await Promise.all([startApiExample(), launchChromium()])));
afterAll(() => (service?.stop(), browser?.close()));

test("the API example's page lists the routes and tries one, without asking another host", async () => {
  const page = await browser.newPage();
  const foreign: string[] = [];
  await page.route(
    (url) => url.origin !== service.url,
    (route) => (foreign.push(route.request().url()), route.abort()),
  );
  await page.goto(service.url);
  await expect.poll(() => page.locator('.opblock').count()).toBe(4);
  await page.getByText('Find products').click();
  await page.getByRole('button', { name: 'Execute' }).click();
  await expect.poll(() => page.locator('.live-responses-table').innerText()).toContain('Green tea');
  expect(foreign).toEqual([]);
});
