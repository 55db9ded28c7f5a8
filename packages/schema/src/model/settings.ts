// The mode and config in force at each point of a type, and how nested types inherit them.
import { demand, type FormSettings, type Scope } from '../../../core/src/index.ts';
import type { Config, Mode } from './config.ts';
import type { Description, KeyDescription, ObjectShape, Shape, VariantShape } from './description.ts';

/**
 * What a value is checked as. A default is not coerced and meets no `before`, `filter` or `fallback`.
 * For `is`, defaults and `after` are off as well.
 */
export type Purpose = 'input' | 'default' | 'guard';

/** The mode and config in force at one place in a type. Equal settings under one root are one object. */
export interface Settings extends Pick<Config, (typeof INHERITED)[number]> {
  readonly mode: Mode;
  readonly purpose: Purpose;
  readonly form: FormSettings | undefined;
  /** All settings under the same root. */
  readonly kin: Settings[];
  /** What the engine or an exporter has made of each description under these settings. */
  readonly made: Map<Description, unknown>;
}

const INHERITED = [
  'unknownKeys',
  'inputKeys',
  'messages',
  'namespace',
  'dateOrder',
  'decimalMark',
  'timeZone',
  'ignoreKeys',
] as const;

/** The config of a type that is called: its own if it is an object or a contract, and otherwise none. */
export function configOf({ shape }: Description): Config {
  return ('config' in shape && shape.config) || {};
}

/** `isTyped` says whether a person typed the value. That also holds for its default, which is checked in strict mode. */
function intern(kin: Settings[], mode: Mode, purpose: Purpose, config: Config, isTyped: boolean): Settings {
  const same = (other: Settings): boolean =>
    other.mode === mode &&
    other.purpose === purpose &&
    (other.form !== undefined) === isTyped &&
    INHERITED.every((name) => other[name] === config[name]);
  let settings = kin.find(same);
  if (!settings) {
    const { unknownKeys, inputKeys, messages, namespace, dateOrder, decimalMark, timeZone, ignoreKeys } = config;
    const form = isTyped ? { timeZone, decimalMark, dateOrder } : undefined;
    settings = {
      mode,
      purpose,
      form,
      kin,
      made: new Map(),
      unknownKeys,
      inputKeys,
      messages,
      namespace,
      dateOrder,
      decimalMark,
      timeZone,
      ignoreKeys,
    };
    kin.push(settings);
  }
  return settings;
}

/** The settings around a type that stands on its own. */
export function rootSettings(purpose: Purpose = 'input'): Settings {
  return intern([], 'strict', purpose, {}, false);
}

/** The settings under which a default or a fallback is checked. */
export function substituteSettings(settings: Settings): Settings {
  return intern(settings.kin, 'strict', 'default', settings, settings.form !== undefined);
}

/** The settings under which a record's keys are checked. Keys are text in every mode, so they are read as params are. */
export function recordKeySettings(settings: Settings): Settings {
  return intern(settings.kin, 'params', settings.purpose, settings, settings.form !== undefined);
}

/** The settings inside an object. */
export function settingsIn({ mode: ownMode, config }: ObjectShape | VariantShape, outer: Settings): Settings {
  const { kin, purpose, messages, namespace, timeZone } = outer;
  // One address serves both an API and a form, so under a form a params schema is read as a part of it.
  const joinsForm = outer.mode === 'form' && (ownMode === 'params' || ownMode === 'form');
  const inherited = ownMode ? { messages, namespace, timeZone, ...(joinsForm && outer.form) } : outer;
  const all = { ...inherited, ...config };
  if (purpose !== 'input') return intern(kin, 'strict', purpose, all, outer.form !== undefined);
  const mode = joinsForm ? 'form' : (ownMode ?? outer.mode);
  return intern(kin, mode, purpose, all, mode === 'form');
}

/** The settings that a value itself is read under. Those of a schema, and the mode of a pinned scalar, win. */
export function ownSettings(shape: Shape, outer: Settings): Settings {
  if (shape.kind === 'object' || (shape.kind === 'variant' && shape.config)) return settingsIn(shape, outer);
  if (shape.kind !== 'leaf' || !shape.mode || outer.purpose !== 'input') return outer;
  return intern(outer.kin, shape.mode === 'coercible' ? 'params' : shape.mode, 'input', outer, shape.mode === 'form');
}

/** Whether values come as text under these settings. */
export function readsText({ mode }: Settings): boolean {
  return mode === 'params' || mode === 'form';
}

/** Whose texts describe a failure of a whole input. */
export function scopeOf({ shape }: Description): Scope {
  return ownSettings(shape, rootSettings());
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
