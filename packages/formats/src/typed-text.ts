// Removes what does not matter from a text that a person typed or pasted.
import { plain } from '../../regional/src/index.ts';

/** No format with a size limit comes near this, however it is spaced. */
const LONGEST_TEXT = 1000;
/** Typographic dashes, and the long vowel mark that Japanese keyboards give for the dash key. */
const DASHES = /[\u2010-\u2015\u30fc]/g;

/** Text in lower case and without space at its ends, with ASCII for its digits, spaces and dashes. It is `''` if far too long. */
export function simplified(text: string): string {
  return text.length > LONGEST_TEXT ? '' : plain(text).replace(DASHES, '-').trim();
}

/** The ASCII letters and digits of a code, in upper case. It is `''` if there is anything else but separators. */
export function compactCode(text: string, separators: RegExp = /[ -]/g): string {
  const code = simplified(text).replace(separators, '');
  return /^[a-z\d]+$/.test(code) ? code.toUpperCase() : '';
}
