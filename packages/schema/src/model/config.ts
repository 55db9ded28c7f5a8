import { demand, demandKnown, isObject } from '../../../core/src/index.ts';
import { isMessages, type Messages } from '../../../i18n/src/index.ts';
import type { Description, KeyDescription, ObjectShape } from './description.ts';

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

/**
 * What a value is checked as. A default is not coerced and meets no `before`, `filter` or `fallback`.
 * For `is`, defaults and `after` are off as well.
 */
export type Purpose = 'input' | 'default' | 'guard';

/** The mode and config in force at one place in a type. Equal settings under one root are one object. */
export interface Settings extends Pick<Config, (typeof INHERITED)[number]> {
  readonly mode: Mode;
  readonly purpose: Purpose;
  /** All settings under the same root. */
  readonly kin: Settings[];
  /** What a reader has made of each description under these settings. */
  readonly made: Map<Description, unknown>;
}

const INHERITED = ['unknownKeys', 'inputKeys', 'messages', 'namespace', 'dateOrder', 'decimalMark'] as const;

type Rule = readonly [test: (value: unknown) => boolean, expected: string];
const oneOf = (...words: string[]): Rule => [(value) => words.includes(value as string), `'${words.join("' or '")}'`];
const limit: Rule = [
  (value) => value === Infinity || (Number.isInteger(value) && (value as number) > 0),
  'a positive integer',
];
const [isCasing, casings] = oneOf('snake_case', 'kebab-case');

const RULES: Record<keyof Config, Rule> = {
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
  demandKnown(config, Object.keys(RULES), 'setting');
  const given = Object.entries(config).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    const [test, expected] = RULES[name as keyof Config];
    demand(test(value), `The setting ${name} must be ${expected}.`);
  }
  return Object.fromEntries(given);
}

/** The config of a type that is called: its own if it is an object, and otherwise none. */
export function configOf({ shape }: Description): Config {
  return shape.kind === 'object' ? shape.config : {};
}

/** The limits that a config sets, with their defaults. */
export function limitsOf({ maxErrors = 1000, maxDepth = 256, maxFields = 10_000 }: Config): Limits {
  return { maxErrors, maxDepth, maxFields };
}

function intern(kin: Settings[], mode: Mode, purpose: Purpose, config: Config): Settings {
  const same = (other: Settings): boolean =>
    other.mode === mode && other.purpose === purpose && INHERITED.every((name) => other[name] === config[name]);
  const { unknownKeys, inputKeys, messages, namespace, dateOrder, decimalMark } = config;
  let settings = kin.find(same);
  if (!settings) {
    settings = {
      mode,
      purpose,
      kin,
      made: new Map(),
      unknownKeys,
      inputKeys,
      messages,
      namespace,
      dateOrder,
      decimalMark,
    };
    kin.push(settings);
  }
  return settings;
}

/** The settings around a type that stands on its own. */
export function rootSettings(purpose: Purpose = 'input'): Settings {
  return intern([], 'strict', purpose, {});
}

/** The settings under which a default or a fallback is checked. */
export function substituteSettings(settings: Settings): Settings {
  return intern(settings.kin, 'strict', 'default', settings);
}

/** The settings under which a record's keys are checked. Keys are text in every mode, so they are read as params are. */
export function recordKeySettings(settings: Settings): Settings {
  return intern(settings.kin, 'params', settings.purpose, settings);
}

/** The settings inside an object. */
export function settingsIn({ mode, config }: ObjectShape, outer: Settings): Settings {
  const inherited = mode ? { messages: outer.messages, namespace: outer.namespace } : outer;
  const { kin, purpose } = outer;
  return intern(kin, purpose === 'input' ? (mode ?? outer.mode) : 'strict', purpose, { ...inherited, ...config });
}

/** What the input calls a declared key. */
export function inputName(name: string, { inputKeys, purpose }: Settings): string {
  if (!inputKeys || purpose !== 'input') return name;
  if (typeof inputKeys === 'function') {
    const renamed = inputKeys(name);
    demand(typeof renamed === 'string', `Key "${name}": the inputKeys function must return a string.`);
    return renamed;
  }
  const joint = inputKeys === 'snake_case' ? '_' : '-';
  return name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=[^_-])[_-]/gu, joint).toLowerCase();
}

/** All the names under which a key is read, in order. */
export function inputNames(name: string, { aliases }: KeyDescription, settings: Settings): string[] {
  const own = inputName(name, settings);
  return aliases.length > 0 && settings.purpose === 'input' ? [...new Set([own, ...aliases])] : [own];
}
