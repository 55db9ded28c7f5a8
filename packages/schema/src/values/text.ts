import type { TextEdit, Transform } from '../model/description.ts';

const toAscii = (char: string): string => (char === '\u2212' ? '-' : String.fromCharCode(char.charCodeAt(0) - 0xfee0));

/** Form text without the white space around it, and with full-width characters and the minus sign as ASCII. */
export function tidy(text: string): string {
  // Replacing costs more than all other checks of a value, even when it finds nothing.
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit <= 32 || unit > 126) return text.trim().replace(/[\uff01-\uff5e\u2212]/g, toAscii);
  }
  return text;
}

/** The number that `text[from..to)` spells in ASCII digits, or -1. */
export function digitsAt(text: string, from: number, to: number): number {
  let number = 0;
  for (let index = from; index < to; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9) return -1;
    number = number * 10 + digit;
  }
  return number;
}

/** True for text that is empty, or holds only white space. */
export function isSpace(value: unknown): boolean {
  return typeof value === 'string' && value.trim() === '';
}

/** White space, and the marks that nobody sees: zero-width spaces, the byte-order mark and direction marks. */
const INVISIBLE = /[\s\u0085\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/;

/** Text without what is invisible at its ends. A regular expression for the end would not be linear. */
export function trimInvisible(text: string): string {
  const isInvisible = (index: number): boolean => {
    const unit = text.charCodeAt(index);
    return (unit <= 32 || unit > 126) && INVISIBLE.test(text[index]!);
  };
  let [start, end] = [0, text.length];
  while (start < end && isInvisible(start)) start++;
  while (start < end && isInvisible(end - 1)) end--;
  return text.slice(start, end);
}

/** Unicode allows no more than 30 marks in a row in a stream. Sorting longer runs would not be linear. */
function toNfc(text: string): string {
  if (text.length <= 1000) return text.normalize();
  return text
    .split(/(?<=\p{M}{30})(\p{M}+)/u)
    .map((part, index) => (index % 2 === 0 ? part.normalize() : part))
    .join('');
}

/** True for text with a NUL or half a surrogate pair, which databases refuse or change. */
export function hasBadCharacters(text: string): boolean {
  return text.includes('\0') || /\p{Surrogate}/u.test(text);
}

/** Anything but printable Latin letters, which are the same in every normal form. */
const UNUSUAL = /[^ -~\u00a1-\u02ff]/;
const SPACE = 32;

/** True for text that cleaning would not change, as most text is. */
const isPlainText = (text: string): boolean =>
  text === '' || (text.charCodeAt(0) !== SPACE && text.charCodeAt(text.length - 1) !== SPACE && !UNUSUAL.test(text));

/** Text as form mode keeps it: trimmed, in NFC, and with `\n` for every line break. Undefined if it has bad characters. */
export function cleanText(text: string): string | undefined {
  if (isPlainText(text)) return text;
  return hasBadCharacters(text) ? undefined : toNfc(trimInvisible(text).replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n'));
}

const EDITS: Record<TextEdit, (text: string) => string> = {
  trim: (text) => text.trim(),
  lowerCase: (text) => text.toLowerCase(),
  upperCase: (text) => text.toUpperCase(),
};

/** One function for some edits. It leaves other values than text alone. */
export function editorOf(edits: readonly TextEdit[]): Transform | undefined {
  if (edits.length === 0) return undefined;
  const edit = edits.map((name) => EDITS[name]).reduce((first, next) => (text) => next(first(text)));
  return (value) => (typeof value === 'string' ? edit(value) : value);
}
