// Forms reach `decodeForm` as the flat fields that were sent, whoever parsed them first.
import { isObject, type Fields } from '../../../core/src/index.ts';

/** The name and the value of a form's field. */
export type Field = readonly [name: string, value: unknown];

const unescape = (text: string): string => text.replaceAll('+', ' ').replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent);

/** The fields of a URL-encoded body. Where `URLSearchParams` would replace bytes that are not UTF-8, this throws. */
export function fieldsOfText(text: string): Field[] {
  return Array.from(text.matchAll(/(?=[^&])([^&=]*)=?([^&]*)/g), ([, name, value]) => [
    unescape(name!),
    unescape(value!),
  ]);
}

function* flatten(name: string, value: unknown): Generator<Field> {
  if (isObject(value)) for (const key of Object.keys(value)) yield* flatten(`${name}[${key}]`, value[key]);
  else if (!Array.isArray(value)) yield [name, value];
  else {
    // Several texts may be a repeated name, of which a scalar takes the last. Any other member was sent with brackets.
    for (const [index, member] of value.entries()) {
      yield* flatten(typeof member === 'string' && value.length > 1 ? name : `${name}[${index}]`, member);
    }
  }
}

/** The fields that a parser's object was made from, as far as it still tells. */
export function* fieldsOfObject(parsed: Fields): Generator<Field> {
  const rows: Field[][] = [];
  for (const [name, value] of Object.entries(parsed)) {
    // A flat parser gathers `a[][b]` by name. Taking one value of each name in turn puts the rows together again.
    if (name.includes('[]')) [value].flat().forEach((each, row) => (rows[row] ??= []).push([name, each]));
    else yield* flatten(name, value);
  }
  yield* rows.flat();
}
