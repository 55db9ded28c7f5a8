// Matches text against patterns such as `D de N de Y`, and follows every way in which it fits.
import { plain } from './characters.ts';

/** The steps of a pattern. A capital is a field, anything else is a word, and a step that ends in `?` may be absent. */
export type Pattern = readonly string[];

/** For each field that is written as a name, its names and what they can mean. */
export type Names = Readonly<Record<string, Map<string, Set<number>>>>;

/** One way to read the start of a text: the fields so far, and the text that is left. */
export interface Match {
  readonly rest: string;
  readonly fields: Readonly<Record<string, number | undefined>>;
}

/**
 * The fields that are written in digits, with what may stand before each: Year, Month, Day, Hour, mInute and Second.
 * `J` and `T` are a minute and a second that need no leading zero, and `F` is milliseconds.
 * The fields that have names are `N` for the month, `W` for the weekday, `P` for the day period, `U` for a word such as
 * `Uhr`, `O` for an ordinal's ending, and `G` for a word between date and time.
 */
const DIGIT_FIELDS: Readonly<Record<string, RegExp>> = {
  Y: /^[ ,./-]?(\d{4})(?!\d)/,
  M: /^[ ,./-]?(\d\d?)(?!\d)/,
  D: /^[ ,./-]?(\d\d?)(?!\d)/,
  H: /^[ ,/]?(\d\d?)(?!\d)/,
  I: /^[:.]?(\d\d)(?!\d)/,
  S: /^[:.]?(\d\d)(?!\d)/,
  J: /^[:.]?(\d\d?)(?!\d)/,
  T: /^[:.]?(\d\d?)(?!\d)/,
  F: /^[.,٫](\d+)/,
};

const PUNCTUATION = /[ ,./:'()[\]،、་།־׳״-]+/g;
const isDigit = (character = ''): boolean => character >= '0' && character <= '9';

/**
 * Text as patterns see it. Spaces and punctuation are gone, so `p. m.` is `pm`, except for one character between two
 * numbers, and a dash before a number, which keeps `9h-10` apart from `9h10`.
 */
export function squeeze(text: string): string {
  return (
    plain(text)
      .normalize()
      // Turkish has an i with a dot and one without, and their capitals are not those of other languages.
      .replace(/ı|i\u0307/g, 'i')
      .replace(PUNCTUATION, (run: string, at: number, all: string) => {
        if (!isDigit(all[at + run.length])) return '';
        if (isDigit(all[at - 1])) return run.length > 1 ? ' ' : run;
        return run.includes('-') ? '-' : '';
      })
  );
}

function afterWord(text: string, word: string): string | undefined {
  const start = isDigit(word[0]) && /^[ ,./-]/.test(text) ? 1 : 0;
  const end = start + word.length;
  // The Vietnamese month `tháng 1` is not the start of `tháng 12`.
  return text.startsWith(word, start) && !(isDigit(word.at(-1)) && isDigit(text[end])) ? text.slice(end) : undefined;
}

function advance(match: Match, step: string, names: Names): Match[] {
  if (step.endsWith('?')) return [match, ...advance(match, step.slice(0, -1), names)];
  const found: Match[] = [];
  const add = (rest: string | undefined, values: Iterable<number>): void => {
    if (rest !== undefined)
      for (const value of values) found.push({ rest, fields: { ...match.fields, [step]: value } });
  };
  if (!/^[A-Z]$/.test(step)) add(afterWord(match.rest, step), [0]);
  else if (names[step]) for (const [name, values] of names[step]) add(afterWord(match.rest, name), values);
  else {
    const digits = DIGIT_FIELDS[step]!.exec(match.rest);
    if (digits)
      add(match.rest.slice(digits[0].length), [step === 'F' ? +digits[1]!.slice(0, 3).padEnd(3, '0') : +digits[1]!]);
  }
  return found;
}

/** Every way in which one of the patterns continues one of the matches. */
export function follow(matches: readonly Match[], patterns: readonly Pattern[], names: Names): Match[] {
  const found = new Map<string, Match>();
  for (const pattern of patterns) {
    let open = matches;
    for (const step of pattern) if (open.length > 0) open = open.flatMap((match) => advance(match, step, names));
    for (const match of open) found.set(JSON.stringify(match), match);
  }
  return [...found.values()];
}
