import { demand, demandKnown, isObject } from '../../../core/src/index.ts';
import { isMessages, type Messages } from '../../../i18n/src/index.ts';

/** How much a schema coerces: form and query text, what JSON cannot hold, or nothing. */
export type Mode = 'params' | 'json' | 'strict';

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
  /** How params mode reads `01/02/2024`. Unless set, it refuses such dates. */
  readonly dateOrder?: 'dmy' | 'mdy' | undefined;
  /** The decimal mark in params mode. `'.'` unless set. */
  readonly decimalMark?: '.' | ',' | undefined;
  /** The number of errors after which checking stops. 1000 unless set. */
  readonly maxErrors?: number | undefined;
  /** How often a recursive type may recur, and how many parts a form field's name may have. 256 unless set. */
  readonly maxDepth?: number | undefined;
  /** How many fields a `FormData` or `URLSearchParams` may have. 10000 unless set. */
  readonly maxFields?: number | undefined;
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
  maxErrors: limit,
  maxDepth: limit,
  maxFields: limit,
};

/** Checks a config that the user wrote, and copies the settings that it gives. */
export function checkConfig(config: unknown): Config {
  if (config === undefined) return {};
  demand(isObject(config), "A config must be an object, such as { unknownKeys: 'reject' }.");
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
