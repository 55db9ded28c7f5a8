import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { compilers, node } from '../support/process.ts';
import { WithConform, WithProps } from './conform.ts';

test("constraintsOf fits Conform's types, and props fit React's", async () => {
  const flags = ['--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
  expect(await node([compilers[7], ...flags, 'test/forms/conform.ts'])).toMatchObject({ code: 0, stdout: '' });
});

test('Conform gets the limits of each field, in rows too', () => {
  expect(renderToStaticMarkup(createElement(WithConform))).toBe(
    '<input required="" maxLength="20" name="name"/><input required="" min="1" name="lines[1].qty"/><input name="lines[1].note"/>',
  );
});

test('React renders the props of a field', () => {
  expect(renderToStaticMarkup(createElement(WithProps))).toBe(
    '<input id="name" type="text" maxLength="20" required="" name="name" value="&lt;Ada&gt;"/>',
  );
});
