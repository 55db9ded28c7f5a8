import { cached, isObject } from '../../../core/src/index.ts';

/** Texts by code. A name may end in a variant and a CLDR plural form: `minSize_string_one`. */
export type Texts = Readonly<Record<string, string>>;

/** What a catalog says about one key. */
export interface KeyTexts {
  readonly label?: string;
  readonly description?: string;
  /** The labels of an enum's members, by member. */
  readonly values?: Texts;
  readonly errors?: Texts;
  readonly hints?: Texts;
}

/** The texts of a catalog, or of one of its namespaces. */
export interface CatalogSection {
  readonly errors?: Texts;
  readonly hints?: Texts;
  /** By dotted path without indexes, or by any ending of one. */
  readonly keys?: Readonly<Record<string, KeyTexts>>;
}

/** The texts of one language. */
export interface Catalog extends CatalogSection {
  readonly namespaces?: Readonly<Record<string, CatalogSection>>;
  /** The words of `toMarkdown`'s table. */
  readonly table?: Texts;
  /** How a label and a message are joined, such as `{{label}} {{message}}`. */
  readonly full?: string;
  /** Takes the place of the shipped `full`, for the texts of this catalog only. */
  readonly ownFull?: string;
  readonly joiners?: {
    /** What stands between the members of a list. `Intl` gives the default. */
    readonly list?: string;
    /** What stands between the alternatives of a union. `Intl` gives the default. */
    readonly or?: string;
    /** What stands between a label that may be a plural and a shipped text, in place of the shipped `full`. */
    readonly afterPlural?: string;
    /** A label may be a plural if one of its words has one of these endings. In lower case, with spaces between. */
    readonly pluralEndings?: string;
  };
}

/** Catalogs by language tag. */
export type Locales = Readonly<Record<string, Catalog>>;

/** One group of texts: the errors, hints, member labels or other words that a catalog has for a namespace and a key. */
export interface Table {
  readonly section: 'errors' | 'hints' | 'values' | 'words';
  readonly namespace: string | undefined;
  readonly key: string | undefined;
  readonly texts: ReadonlyMap<string, string>;
}

/**
 * Flattens a catalog into tables, leaving out untranslated (empty or null) entries.
 * `complain` hears of each part that does not fit the format, and that part is skipped. Without it, this reads an
 * i18next store, in which a dotted name and nested objects mean the same.
 */
export function readCatalog(catalog: unknown, complain?: (problem: string) => void): Table[] {
  const tables = new Map<string, Table & { texts: Map<string, string> }>();

  const entries = (value: unknown, at: string): [string, unknown][] => {
    if (isObject(value)) return Object.entries(value).filter(([, child]) => (child ?? '') !== '');
    complain?.(`${at || 'the catalog'} must be an object${/(?:^|\.)keys\./.test(at) ? ', such as { label: … }' : ''}`);
    return [];
  };

  const add = (section: Table['section'], value: unknown, at: string, namespace?: string, key?: string): void => {
    const id = JSON.stringify([section, namespace, key]);
    for (const [name, text] of entries(value, at)) {
      if (typeof text === 'string') {
        cached(tables, id, () => ({ section, namespace, key, texts: new Map() })).texts.set(name, text);
      } else if (complain) {
        const forms = isObject(text) && 'other' in text ? `; name plural forms ${name}_one and ${name}_other` : '';
        complain(`${at && `${at}.`}${name} must be a string${forms}`);
      } else
        for (const [rest, inner] of entries(text, at)) add(section, { [`${name}.${rest}`]: inner }, at, namespace, key);
    }
  };

  // Under a key, `values` holds the labels of members. It may also be the name of a key further in.
  const visitValues = (value: unknown, at: string, namespace: string | undefined, key: string): void => {
    for (const [name, child] of entries(value, at)) {
      const isGroup = isObject(child);
      if (!isGroup || !complain) add('values', { [name]: child }, at, namespace, key);
      if (isGroup || name === 'label' || name === 'description')
        visit({ [name]: child }, at, namespace, `${key}.values`);
    }
  };

  const visit = (value: unknown, at: string, namespace?: string, key?: string): void => {
    for (const [name, child] of entries(value, at)) {
      const here = at ? `${at}.${name}` : name;
      const isWord =
        key === undefined ? here === 'full' || here === 'ownFull' : name === 'label' || name === 'description';
      if (name === 'errors' || name === 'hints') add(name, child, here, namespace, key);
      else if (key !== undefined && name === 'values') visitValues(child, here, namespace, key);
      else if (isWord && !isObject(child)) add('words', { [name]: child }, at, namespace, key);
      // i18next's own `addResource` stores the key `address.city` as nested objects.
      else if (key !== undefined && isObject(child)) visit(child, here, namespace, `${key}.${name}`);
      else if (key === undefined && name === 'keys') {
        for (const [path, texts] of entries(child, here))
          visit(texts, `${here}.${path}`, namespace, path.replace(/\.\*(?=\.|$)/g, ''));
      } else if (here === 'namespaces') {
        for (const [space, texts] of entries(child, here)) visit(texts, `${here}.${space}`, space);
      } else if (here === 'table' || here === 'joiners') add('words', child, here);
      else if (!/^[$_]/.test(name)) {
        const known =
          key === undefined
            ? `keys${at ? '' : ', namespaces, table, joiners, full, ownFull'}`
            : 'label, description, values';
        complain?.(`${here} is not one of errors, hints, ${known}`);
      }
    }
  };

  if (complain) visit(catalog, '');
  else {
    for (const [name, value] of entries(catalog, '')) {
      visit(
        name.split('.').reduceRight((inner, step) => ({ [step]: inner }), value),
        '',
      );
    }
  }
  return [...tables.values()];
}
