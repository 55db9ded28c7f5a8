// Checks what an application gives as `locales`.
import { DefinitionError, demand, isObject } from '../../../core/src/index.ts';
import { readCatalog, type Catalog, type Table } from '../catalogs/catalog.ts';
import { normalizeTag } from '../tags.ts';

/** One catalog of a map. */
export interface GivenCatalog {
  /** The tag as the application wrote it. */
  readonly name: string;
  readonly tag: string;
  readonly catalog: Catalog;
  readonly tables: readonly Table[];
}

/** `require()` and `import()` give a module in place of its default export. */
function unwrapModule(given: unknown): unknown {
  const module = given as { [Symbol.toStringTag]?: unknown; __esModule?: unknown; default?: unknown } | undefined;
  return module?.[Symbol.toStringTag] === 'Module' || module?.__esModule === true ? module.default : given;
}

/** The catalogs of one map. `caller` starts the message of an error. */
export function readLocales(given: unknown, caller: string): GivenCatalog[] {
  const locales = unwrapModule(given);
  demand(!(locales instanceof Promise), `${caller}: locales is a promise. Await it first.`);
  const cure = 'Write locales: { de: catalog }, or a list of such maps.';
  demand(isObject(locales), `${caller}: locales must map language tags to catalogs. ${cure}`);
  return Object.entries(locales).map(([name, entry]) => {
    const catalog = unwrapModule(entry) as Catalog;
    const tag = normalizeTag(name);
    demand(tag, `${caller}: "${name}" is not a language tag. ${cure}`);
    const tables = readCatalog(catalog, (problem) => {
      throw new DefinitionError(`${caller}: in the "${name}" catalog, ${problem}.`);
    });
    return { name, tag, catalog, tables };
  });
}
