import { tidy } from './text.ts';

function booleanFromText(text: string): unknown {
  const word = tidy(text);
  if (/^(?:1|on|t|true|y|yes)$/i.test(word)) return true;
  return /^(?:0|off|f|false|n|no)$/i.test(word) ? false : text;
}

/** Reads form text, or the numbers 1 and 0, as a boolean. */
export function toBoolean(value: unknown): unknown {
  if (typeof value !== 'string') return value === 1 || (value === 0 ? false : value);
  // What browsers and URL builders send is known without a regular expression.
  if (value === '1' || value === 'true' || value === 'on') return true;
  return value === '0' || value === 'false' ? false : booleanFromText(value);
}
