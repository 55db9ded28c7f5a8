// Generated edit pages in Chromium: it must refuse no field, and submit what the model in test/forms/browser.ts does.
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { submit } from '../forms/browser.ts';
import { editPages } from '../forms/generators.ts';
import { fuzz } from '../support/fuzz.ts';
import { launchChromium } from './chromium.ts';

let browser, page;

beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage({ locale: 'de-DE', timezoneId: 'Pacific/Chatham' });
});

afterAll(() => browser?.close());

/** Chromium writes a fraction of a second as short as it can. */
const withoutLastZeros = ([name, text]) => [name, text.replace(/(?<=T.{8}\.\d+?)0+$/, '')];

/** Runs in the page. */
function showAndSubmit(fields) {
  const form = document.body.appendChild(document.createElement('form'));
  for (const { attributes, options } of fields) {
    const tag = options.length > 0 ? 'select' : attributes.value?.includes('\n') ? 'textarea' : 'input';
    const control = form.appendChild(document.createElement(tag));
    for (const [name, value] of Object.entries(attributes)) control.setAttribute(name, value === true ? '' : value);
    if (tag === 'select' && !attributes.multiple) control.append(new Option('', ''));
    for (const { label, value, selected } of options) control.append(new Option(label, value, selected, selected));
    // Lengths are checked only for what a user has typed. That an emoji counts as two is a documented exception.
    if (/[\u{10000}-\u{10ffff}]/u.test(attributes.value ?? '')) control.removeAttribute('maxlength');
    if (tag === 'textarea' || attributes.maxlength) {
      control.value = '';
      control.focus();
      document.execCommand('insertText', false, attributes.value ?? '');
    }
  }
  const refused = [...form.elements].filter((control) => !control.checkValidity()).map((control) => control.outerHTML);
  const entries = [...new FormData(form)].map(([name, text]) => [name, text.replace(/\r?\n/g, '\r\n')]);
  form.remove();
  return { refused, entries };
}

test('Chromium refuses no field of an edit page, and submits the stored values', async () => {
  await fc.assert(
    fc.asyncProperty(editPages, async ({ values, fields, call }) => {
      const shown = fields();
      const { refused, entries } = await page.evaluate(showAndSubmit, shown);
      expect(refused).toEqual([]);
      expect(entries.map(withoutLastZeros)).toEqual([...submit(shown)].map(withoutLastZeros));
      expect(call(new URLSearchParams(entries)).unwrap()).toEqual(values);
    }),
    fuzz,
  );
}, 120_000);
