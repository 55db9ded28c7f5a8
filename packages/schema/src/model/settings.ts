// The mode and config in force at each point of a type, and how nested types inherit them.
import { demand } from '../../../core/src/index.ts';
import type { Config, Mode } from './config.ts';
import type { Description, KeyDescription, ObjectShape } from './description.ts';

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

/** The config of a type that is called: its own if it is an object, and otherwise none. */
export function configOf({ shape }: Description): Config {
  return shape.kind === 'object' ? shape.config : {};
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
