import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Schema, predicate, required, t } from 'proviso/schema';
import { onTestFinished } from 'vitest';

export const fixtures = fileURLToPath(new URL('../fixtures/locales/', import.meta.url));

/** A temporary folder with these files, removed when the test ends. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'proviso-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, contents] of Object.entries<string | Buffer>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

/** The result of giving a value to a dotted key. */
export function resultOf(messages, key, value, { path = 'field', namespace }: Record<string, string> = {}) {
  const [first, ...rest] = path.split('.');
  const keys = rest.reduceRight((inner, name) => required.object({ [name]: inner }), key);
  const input = rest.reduceRight((inner, name) => ({ [name]: inner }), value);
  return Schema.strict({ [first]: keys }, { messages, namespace }).call({ [first]: input });
}

/** The texts of a message set, as one. */
export const textOf = (set) => [...set].map(({ text }) => text).join(' | ');

/** The text that a failure with this code gets. */
export function say(messages, code, { tokens, text, locale, full, ...where }: Record<string, never> = {}) {
  const failing = predicate(code, () => false, { tokens, text });
  return textOf(resultOf(messages, required.value(t.any, failing), 1, where).errors({ locale, full }));
}

/** The text that a value gets from a type and its predicates. */
export function check(messages, type, predicates, value, locale?) {
  return textOf(resultOf(messages, required.value(type, predicates), value).errors({ locale }));
}
