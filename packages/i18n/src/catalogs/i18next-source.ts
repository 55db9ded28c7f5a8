// Everything that touches i18next: its store, its template syntax, its formatters and its plural rules.
// `t()` is not called with a failure's code or tokens. It would treat them as keys, options and templates.
import { createInstance, type Resource } from 'i18next';
import { cached, isObject } from '../../../core/src/index.ts';
import { normalizeTag } from '../tags.ts';
import type { Bundle, Placeholder, Template } from './bundle.ts';
import { readCatalog, type Locales } from './catalog.ts';

/** An i18next instance, version 26 or later. */
export interface I18nextInstance {
  readonly language?: string;
  readonly store?: unknown;
  readonly services?: unknown;
  readonly options?: unknown;
  readonly t: unknown;
}

interface Instance {
  store?: { data: Resource; on(event: string, listener: () => void): void };
  options: { fallbackLng?: unknown };
  t(key: string, options: object): string;
  services: {
    interpolator: {
      regexp: RegExp;
      nest(text: string, resolve: (key: string, options: object) => string, options: object): string;
    };
    formatter: { format(value: unknown, format: string, tag: string, options: object): unknown };
    pluralResolver: { getRule(tag: string): Intl.PluralRules };
  };
}

/** A function that lists the bundles now in an i18next namespace. */
export type Source = () => Bundle[];

function bundlesOf(instance: Instance, ns: string): Bundle[] {
  return Object.entries(instance.store?.data ?? {}).flatMap(([lng, namespaces]) => {
    const tag = normalizeTag(lng);
    const tables = readCatalog(namespaces[ns]);
    if (tag === undefined || tables.length === 0) return [];
    const { interpolator, formatter, pluralResolver } = instance.services;
    const templates = new Map<string, Template>();
    let rules: Intl.PluralRules | undefined;

    const placeholder = (inside: string): Placeholder => {
      const [name = '', ...rest] = inside.replace(/^-/, '').split(',');
      const format = rest.join(',').trim();
      return { name: name.trim(), ...(format && { format: (value) => formatter.format(value, format, tag, {}) }) };
    };
    const parse = (text: string): Template =>
      interpolator
        .nest(text, (key, options) => instance.t(key, { ...options, skipInterpolation: true }), { lng, ns })
        .split(interpolator.regexp)
        .map((part, index) => (index % 2 === 0 ? part : placeholder(part)));

    return {
      tag,
      tables,
      parse: (text) => cached(templates, text, () => parse(text)),
      plurals: () => (rules ??= pluralResolver.getRule(tag)),
    };
  });
}

/** Puts catalogs into an i18next instance of their own, when they are first read. */
export function catalogSource(locales: Locales): Source {
  let bundles: Bundle[] | undefined;
  return () => {
    if (bundles) return bundles;
    const resources = Object.fromEntries(Object.entries(locales).map(([tag, proviso]) => [tag, { proviso }]));
    const instance = createInstance({ resources, ns: 'proviso', lng: 'en', fallbackLng: false, initAsync: false });
    void instance.init();
    return (bundles = bundlesOf(instance as unknown as Instance, 'proviso'));
  };
}

/** Reads the `proviso` namespace of an application's instance. */
export function appSource(instance: I18nextInstance): Source {
  return () => bundlesOf(instance as Instance, 'proviso');
}

/** The first language to which an application's instance falls back. */
export function appFallback(instance: I18nextInstance): string | undefined {
  const { fallbackLng } = (instance as Instance).options;
  const [first]: unknown[] = [isObject(fallbackLng) ? fallbackLng.default : fallbackLng].flat();
  return typeof first === 'string' ? first : undefined;
}

// One pair of listeners for each store, however many Messages read it, and they keep no Messages alive.
const revisions = new WeakMap<object, object>();

/** An object that is replaced whenever the instance's resources change. */
export function appRevision(instance: I18nextInstance): object | undefined {
  const { store } = instance as Instance;
  if (!store) return undefined;
  return cached(revisions, store, () => {
    store.on('added removed', () => void revisions.set(store, {}));
    return {};
  });
}
