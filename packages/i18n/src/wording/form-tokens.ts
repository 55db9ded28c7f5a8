// Writes the tokens of a form-mode message, so that whatever it shows can be typed back.
import type { Reason } from '../../../core/src/index.ts';
import {
  isTimeZone,
  writeBytes,
  writeDate,
  writeDateTime,
  writeNumber,
  writeTime,
  type Conventions,
} from '../../../regional/src/index.ts';
import { NO_TOKENS, builtInKind } from './token-values.ts';

const DAY = 86_400_000;
const EXAMPLE_DAY = Date.UTC(2024, 0, 31);
const EXAMPLE_MOMENT = Date.UTC(2024, 0, 31, 9, 30);
/** The tokens that hold what a person might type. A year or an id in another token is not to be grouped. */
const TYPED_TOKEN = /^(?:num|value|first|second|count|min|max)$/;
/** A smaller number may be a year, and is easily read without groups. */
const FIRST_GROUPED = 10_000;
const TIME = /^\d\d:\d\d:\d\d$/;

function exampleOf(code: string, conventions: Conventions): string | undefined {
  if (code === 'number' || code === 'decimal') return writeNumber('1234.5', conventions, true);
  if (code === 'date') return writeDate(new Date(EXAMPLE_DAY), conventions);
  if (code === 'time') return writeTime('09:30:00', conventions);
  // The clocks of every zone show this time, so the example is the same in all.
  return code === 'dateTime' ? writeDateTime(new Date(EXAMPLE_MOMENT), { ...conventions, timeZone: 'UTC' }) : undefined;
}

/** A limit in bytes. It is rounded towards the sizes that pass. Undefined if that might take it past the other limit. */
function sizeOf(
  bytes: unknown,
  round: 'down' | 'up',
  conventions: Conventions,
  otherLimit?: unknown,
): string | undefined {
  if (typeof bytes !== 'number' || !Number.isFinite(bytes)) return undefined;
  const [down, up] = [writeBytes(bytes, conventions, 'down'), writeBytes(bytes, conventions, 'up')];
  // Rounding moves a size by less than a tenth.
  const isNear = typeof otherLimit === 'number' && Math.abs(otherLimit - bytes) < bytes / 5;
  return down !== up && isNear ? undefined : round === 'up' ? up : down;
}

function isValidDate(value: unknown): value is Date {
  return Object(value) === value && builtInKind(value as object) === 'Date' && !Number.isNaN((value as Date).getTime());
}

/** The digits of a number, a bigint or a decimal. */
function digitsOf(value: unknown): string | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  const { toFixed } = Object(value) as { toFixed?: unknown };
  return typeof toFixed === 'function' ? String(toFixed.call(value)) : undefined;
}

/** Writes the tokens of one reason for one reader. */
export class FormTokens {
  /** Whether anything that was written depends on the reader's zone. */
  showedZone = false;
  readonly #reason: Reason;
  readonly #conventions: Conventions;
  readonly #word: (name: 'yes' | 'no' | 'blank') => string;

  /** `word` gives a word in the language of the text. */
  constructor(reason: Reason, conventions: Conventions, word: (name: 'yes' | 'no' | 'blank') => string) {
    this.#reason = reason;
    this.#conventions = conventions;
    this.#word = word;
  }

  /** A token that only the texts of form mode have: an `example`, or a size such as `2 MB`. */
  extraToken(name: string): string | undefined {
    const { code, tokens = NO_TOKENS } = this.#reason;
    const conventions = this.#conventions;
    if (name === 'example') return exampleOf(code, conventions);
    if (name === 'minSize') return sizeOf(tokens.min, 'up', conventions, tokens.max);
    if (name === 'maxSize') return sizeOf(tokens.max, 'down', conventions, tokens.min);
    if (name !== 'size') return undefined;
    const isExact = code === 'size' || code === 'bytesize';
    return sizeOf(tokens.num, code.startsWith('min') ? 'up' : 'down', conventions, isExact ? tokens.num : undefined);
  }

  /** A value of the token `name`, as the reader would type it. Undefined if it is written as in any other mode. */
  write(value: unknown, name: string): string | undefined {
    const conventions = this.#conventions;
    if (isValidDate(value)) return this.#writeDate(value);
    const isTyped = TYPED_TOKEN.test(name) || name === 'list';
    if (isTyped && value === null) return this.#word('blank');
    // Only English words are read as booleans, and digits are read in every language.
    if (isTyped && typeof value === 'boolean') return `${+value} (${this.#word(value ? 'yes' : 'no')})`;
    if (typeof value === 'string') {
      const { valueType } = this.#reason;
      const isTime = valueType === undefined ? name === 'num' : valueType === 'time';
      return isTime && TIME.test(value) ? writeTime(value, conventions) : undefined;
    }
    const digits = digitsOf(value);
    if (digits === undefined || (!isTyped && !digits.includes('.'))) return undefined;
    // In a list, the marks between groups would be taken for those between members.
    return writeNumber(digits, conventions, isTyped && name !== 'list' && Math.abs(+digits) >= FIRST_GROUPED);
  }

  /** The reader's zone, for a date that is shown with its time. */
  zoneOf(value: unknown): string | undefined {
    const { timeZone } = this.#conventions;
    return isValidDate(value) && this.#showsTime(value) && isTimeZone(timeZone) ? timeZone : undefined;
  }

  /** Where the type is not known, a UTC midnight is taken for a day. */
  #showsTime(date: Date): boolean {
    const { valueType } = this.#reason;
    const showsTime = valueType === 'dateTime' || (valueType !== 'date' && date.getTime() % DAY !== 0);
    this.showedZone ||= showsTime;
    return showsTime;
  }

  #writeDate(date: Date): string {
    if (this.#showsTime(date)) return writeDateTime(date, this.#conventions);
    // A bound such as `new Date()` lies inside a day. The day that is shown is the one for which the text is true.
    const toDay = /^(?:gteq|lt)$/.test(this.#reason.code) ? Math.ceil : Math.floor;
    return writeDate(new Date(toDay(date.getTime() / DAY) * DAY), this.#conventions);
  }
}
