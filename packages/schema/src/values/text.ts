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
