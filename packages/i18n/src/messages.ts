import { DefinitionError, cached, demand, demandKnown, isObject } from '../../core/src/index.ts';
import { audit, type AuditFinding } from './catalogs/audit.ts';
import type { Bundle } from './catalogs/bundle.ts';
import { readCatalog, type Locales } from './catalogs/catalog.ts';
import { english } from './catalogs/english.ts';
import {
  appFallback,
  appRevision,
  appSource,
  catalogSource,
  type I18nextInstance,
  type Source,
} from './catalogs/i18next-source.ts';
import { matchTags, negotiateTag, normalizeTag } from './tags.ts';
import { grantAccess } from './wording/find-translator.ts';
import { Translator, type MissingText } from './wording/translator.ts';

/** The settings of `new Messages()`. */
export interface MessagesOptions {
  /** Catalogs by language tag, or a list of such maps in which later ones win. Built-in English lies under them all. */
  readonly locales?: Locales | readonly Locales[];
  /** The language of readers who name none, and the one to fall back on. English unless set. */
  readonly defaultLocale?: string;
  /** An application's own instance, whose `proviso` namespace wins over `locales`. */
  readonly i18next?: I18nextInstance;
  /** Called when no locale has a text for a code. */
  readonly onMissing?: (missing: MissingText) => void;
}

/** The catalogs as they are until the application's instance changes. */
interface Loaded {
  readonly revision: object | undefined;
  /** The latest catalog first. */
  readonly bundles: readonly Bundle[];
  readonly tags: readonly string[];
  /** By loaded tag; undefined stands for the default. */
  readonly translators: Map<string | undefined, Translator>;
  /** The locale that was last asked for, and its reader. */
  wanted: unknown;
  translator: Translator | undefined;
}

/** `require()` and `import()` give a module in place of its default export. */
function unwrapModule(given: unknown): unknown {
  const module = given as { [Symbol.toStringTag]?: unknown; __esModule?: unknown; default?: unknown } | undefined;
  return module?.[Symbol.toStringTag] === 'Module' || module?.__esModule === true ? module.default : given;
}

function checkedSources(given: unknown): Source[] {
  const locales = unwrapModule(given);
  demand(!(locales instanceof Promise), 'Messages: locales is a promise. Await it first.');
  const cure = 'Write locales: { de: catalog }, or a list of such maps.';
  demand(isObject(locales), `Messages: locales must map language tags to catalogs. ${cure}`);
  return Object.entries(locales).map(([tag, entry]) => {
    const catalog = unwrapModule(entry);
    demand(normalizeTag(tag), `Messages: "${tag}" is not a language tag. ${cure}`);
    readCatalog(catalog, (problem) => {
      throw new DefinitionError(`Messages: in the "${tag}" catalog, ${problem}.`);
    });
    // A copy, so that neither i18next nor the caller changes what the other holds.
    return catalogSource({ [normalizeTag(tag)!]: JSON.parse(JSON.stringify(catalog)) as Locales[string] });
  });
}

/** A set of catalogs. It has no current language: each reading names its own. */
export class Messages {
  readonly #options: MessagesOptions;
  readonly #sources: readonly Source[];
  #loaded: Loaded | undefined;

  constructor(options: MessagesOptions = {}) {
    demandKnown(options, ['locales', 'defaultLocale', 'i18next', 'onMissing'], 'Messages option');
    const { locales = [], i18next, defaultLocale } = (this.#options = { ...options });
    demand(!i18next || typeof i18next.t === 'function', 'Messages: i18next must be an i18next instance.');
    const given = [locales].flat().flatMap(checkedSources);
    this.#sources = [() => [english()], ...given, ...(i18next ? [appSource(i18next)] : [])].reverse();
    if (defaultLocale !== undefined && !i18next && matchTags(defaultLocale, this.#load().tags).length === 0) {
      throw new DefinitionError(`Messages: defaultLocale "${defaultLocale}" has no catalog. Add one to locales.`);
    }
  }

  /** The loaded locale that an `Accept-Language` header prefers, or else the default one. */
  negotiate(acceptLanguage: string | null | undefined): string {
    return negotiateTag(acceptLanguage ?? '', this.#load().tags) ?? this.#translator(undefined).locale;
  }

  /** Lists the codes, plural forms and tokens that each loaded locale lacks. */
  audit(): AuditFinding[] {
    const { bundles, tags } = this.#load();
    return audit(bundles, tags, english());
  }

  #load(): Loaded {
    const { i18next } = this.#options;
    const revision = i18next && appRevision(i18next);
    const loaded = this.#loaded;
    return loaded !== undefined && loaded.revision === revision ? loaded : this.#reload(revision);
  }

  #reload(revision: object | undefined): Loaded {
    const bundles = this.#sources.flatMap((source) => source());
    const tags = [...new Set(bundles.map(({ tag }) => tag).reverse())];
    return (this.#loaded = {
      revision,
      bundles,
      tags,
      translators: new Map(),
      wanted: undefined,
      translator: undefined,
    });
  }

  #translator(locale: string | undefined): Translator {
    const loaded = this.#load();
    const { i18next, defaultLocale } = this.#options;
    const wanted = locale ?? i18next?.language ?? defaultLocale;
    if (loaded.translator === undefined || loaded.wanted !== wanted) {
      loaded.translator = loaded.translators.get(wanted) ?? this.#matchTranslator(loaded, wanted);
      loaded.wanted = wanted;
    }
    return loaded.translator;
  }

  #matchTranslator({ bundles, tags, translators }: Loaded, wanted: unknown): Translator {
    const { i18next, defaultLocale = i18next && appFallback(i18next), onMissing } = this.#options;
    const matches = typeof wanted === 'string' ? matchTags(wanted, tags) : [];
    return cached(translators, matches[0], () => {
      const chain = new Set([...matches, ...matchTags(defaultLocale ?? 'en', tags), 'en']);
      const languages = [...chain].map((tag) => bundles.filter((bundle) => bundle.tag === tag));
      return new Translator(languages, onMissing);
    });
  }

  static {
    grantAccess({
      owns: (value) => #options in value,
      translator: (messages, locale) => (messages as Messages).#translator(locale),
    });
  }
}
