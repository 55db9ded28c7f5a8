import { demand, demandKnown, isObject, isRegExp } from '../../../core/src/index.ts';
import { isTimeZone } from '../../../regional/src/index.ts';
import { isMessages, type Messages } from '../../../i18n/src/index.ts';

/** What a schema reads: what people type, text that programs send, JSON, or values that need no coercion. */
export type Mode = 'form' | 'params' | 'json' | 'strict';

/** The settings of a schema or contract. Nested plain keys inherit them. */
export interface Config {
  /** What becomes of keys that are not declared. `'strip'` unless set. */
  readonly unknownKeys?: 'strip' | 'reject' | 'keep' | undefined;
  /** How the input spells the declared keys. Values and error paths use the declared names. */
  readonly inputKeys?: 'snake_case' | 'kebab-case' | ((declared: string) => string) | undefined;
  /** The catalogs for errors and hints. Built-in English unless set. */
  readonly messages?: Messages | undefined;
  /** The namespace of the catalogs to look in first. */
  readonly namespace?: string | undefined;
  /** How `01/02/2024` is read. Unless set, form mode asks the reader's locale, and params mode refuses such dates. */
  readonly dateOrder?: 'dmy' | 'mdy' | undefined;
  /** The decimal mark. Unless set, form mode asks the reader's locale, and params mode takes `'.'`. */
  readonly decimalMark?: '.' | ',' | undefined;
  /** In form mode, the zone of a date and time without an offset, such as `'Europe/Berlin'`. A call may name another. */
  readonly timeZone?: string | undefined;
  /** Unknown input names that are dropped whatever `unknownKeys` says, such as `/^\$ACTION_/`. */
  readonly ignoreKeys?: RegExp | undefined;
  /** The number of errors after which checking stops. 1000 unless set. */
  readonly maxErrors?: number | undefined;
  /** How often a recursive type may recur, and how many parts a form field's name may have. 256 unless set. */
  readonly maxDepth?: number | undefined;
  /** How many fields a `FormData` or `URLSearchParams` may have. 10000 unless set. */
  readonly maxFields?: number | undefined;
}

/** The settings of one call of a type or a schema. */
export interface ParseOptions {
  /** The reader's language tag. Form mode reads numbers and dates by it, and the result is worded in it. */
  readonly locale?: string | undefined;
  /** In form mode, the reader's time zone. It wins over the `timeZone` setting. */
  readonly timeZone?: string | undefined;
}

/** The limits of a call. */
export interface Limits {
  readonly maxErrors: number;
  readonly maxDepth: number;
  readonly maxFields: number;
}

type SettingTest = readonly [test: (value: unknown) => boolean, expected: string];
const oneOf = (...words: string[]): SettingTest => [
  (value) => words.includes(value as string),
  `'${words.join("' or '")}'`,
];
const limit: SettingTest = [
  (value) => value === Infinity || (Number.isInteger(value) && (value as number) > 0),
  'a positive integer',
];
const [isCasing, casings] = oneOf('snake_case', 'kebab-case');

const SETTING_TESTS: Record<keyof Config, SettingTest> = {
  unknownKeys: oneOf('strip', 'reject', 'keep'),
  inputKeys: [(value) => typeof value === 'function' || isCasing(value), `${casings} or a function`],
  messages: [isMessages, 'made with new Messages({ locales })'],
  namespace: [(value) => typeof value === 'string', 'a string'],
  dateOrder: oneOf('dmy', 'mdy'),
  decimalMark: oneOf('.', ','),
  timeZone: [isTimeZone, "the name of a time zone, such as 'Europe/Berlin' or 'UTC'"],
  ignoreKeys: [isRegExp, 'a regular expression'],
  maxErrors: limit,
  maxDepth: limit,
  maxFields: limit,
};

/** Checks a config that the user wrote, and copies the settings that it gives. */
export function checkConfig(config: unknown): Config {
  if (config === undefined) return {};
  demand(isObject(config), "A config must be an object, such as { unknownKeys: 'reject' }.");
  demand(!isMessages(config), 'Messages go in an object of settings, as in { messages }.');
  demandKnown(config, Object.keys(SETTING_TESTS), 'setting');
  const given = Object.entries(config).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    const [test, expected] = SETTING_TESTS[name as keyof Config];
    demand(test(value), `The setting ${name} must be ${expected}.`);
  }
  return Object.fromEntries(given);
}

/** The limits that a config sets, with their defaults. */
export function limitsOf({ maxErrors = 1000, maxDepth = 256, maxFields = 10_000 }: Config): Limits {
  return { maxErrors, maxDepth, maxFields };
}

/** Refuses a locale that was given in place of the options of a call or a reading. */
export function checkOptionsObject<Options>(options: Options): Options {
  demand(typeof options !== 'string', "A locale goes in an object, as in { locale: 'de' }.");
  return options;
}
