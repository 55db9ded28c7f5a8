// The parts of i18next that Proviso uses. `t()` is not among them: it would treat a failure's code and tokens as keys,
// options and templates, and keep them in its caches.
import { createInstance, type Resource } from 'i18next';
import { isObject, own } from '../../../core/src/index.ts';
import { languageOf } from '../tags.ts';
import type { Fallbacks } from '../wording/translators.ts';

/** An i18next instance, version 26 or later. */
export interface I18nextInstance {
  readonly language?: string;
  readonly store?: unknown;
  readonly services?: unknown;
  readonly options?: unknown;
  readonly t: unknown;
}

/** An instance as it is inside. */
export interface I18nextInternals {
  readonly store?: { data: Resource; on(event: string, listener: () => void): void };
  readonly options: {
    fallbackLng?: unknown;
    fallbackNS?: string | string[] | false;
    keySeparator?: string | false;
    nsSeparator?: string | false;
    pluralSeparator?: string;
    contextSeparator?: string;
    interpolation?: { defaultVariables?: Record<string, unknown> };
  };
  readonly services: {
    interpolator: { regexp: RegExp; nestingRegexp: RegExp; formatSeparator: string; nestingOptionsSeparator: string };
    formatter: { format(value: unknown, format: string, tag: string, options: object): unknown };
    pluralResolver: { getRule(tag: string, options?: { ordinal: boolean }): Intl.PluralRules };
  };
}

/** An instance of Proviso's own, with i18next's default syntax and no resources. */
export function privateInstance(cacheInBuiltFormats: boolean): I18nextInternals {
  const options = { resources: {}, lng: 'en', fallbackLng: false, initAsync: false, cacheInBuiltFormats } as const;
  const instance = createInstance(options);
  void instance.init();
  return instance as unknown as I18nextInternals;
}

const tagsIn = (value: unknown): string[] => [value].flat().filter((tag) => typeof tag === 'string');

/** What `fallbackLng` says for a well-formed tag. It may be a tag, a list, a map by tag, or a function that gives one. */
export function fallbacksOf({ options: { fallbackLng } }: I18nextInternals, tag: string | undefined): Fallbacks {
  const computed = typeof fallbackLng === 'function';
  const given: unknown = computed ? fallbackLng(tag ?? 'en') : fallbackLng;
  if (!isObject(given)) return computed ? { own: tagsIn(given), general: [] } : { own: [], general: tagsIn(given) };
  const names = tag === undefined ? [] : [tag, tag.replace(/-[^-]*$/, ''), languageOf(tag)];
  const entry = names.map((name) => own(given, name)).find(Boolean);
  return entry ? { own: tagsIn(entry), general: [] } : { own: [], general: tagsIn(given.default) };
}
