import { remember } from './conventions.ts';

const DIGIT = /\p{Nd}/u;
/** Direction marks, and characters without width. */
const INVISIBLE = /[\u061c\u200b-\u200f\u202a-\u202c\u2060\u2066-\u2069\ufeff]/;

const plainCharacter = remember(1000, (character) => {
  const code = character.codePointAt(0)!;
  if (INVISIBLE.test(character)) return '';
  if (/\s/.test(character)) return ' ';
  if (code >= 0xff01 && code <= 0xff5e) return String.fromCharCode(code - 0xfee0);
  if (!DIGIT.test(character)) return character === '’' ? "'" : '-';
  // Unicode has the digits of every script in rows from 0 to 9.
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(code - before - 1))) before++;
  return String(before % 10);
});

const NOT_PLAIN = new RegExp(`(?![ -~])[\\p{Nd}\\s\\uff01-\\uff5e’−–]|${INVISIBLE.source}`, 'gu');

/** Text in lower case and without invisible marks, with ASCII for digits, spaces, minus signs and full-width forms. */
export function plain(text: string): string {
  return text.replace(NOT_PLAIN, plainCharacter).toLowerCase();
}

/** The number that `text[from..to)` spells in ASCII digits, or `NaN`. */
export function digitsAt(text: string, from: number, to: number): number {
  let number = 0;
  for (let index = from; index < to; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (!(digit >= 0 && digit <= 9)) return NaN;
    number = number * 10 + digit;
  }
  return number;
}
