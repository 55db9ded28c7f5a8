import { cached, own, put, type Fields } from '../../../core/src/index.ts';
import {
  draftJsonSchema,
  lower,
  uniqueNameOf,
  withReferences,
  type Definition,
  type Description,
  type Dialect,
} from '../../../schema/src/index.ts';

/** Whether a schema describes what is sent, or what is answered. */
export type Direction = 'input' | 'output';

/** The named schemas of one document. It gives each a name that no other has. */
export class Components {
  /** What stands at `#/components/schemas`. */
  readonly schemas: Fields;
  readonly #dialect: Dialect;
  readonly #uniqueNames = new WeakMap<Definition, string>();
  /** The name of each definition, by its unique name. */
  readonly #names = new Map<string, string>();
  readonly #outputNames = new Set<string>();

  /** `schemas` may hold the application's own, whose names are then taken. */
  constructor(dialect: Dialect, schemas: Fields = {}) {
    this.#dialect = dialect;
    this.schemas = schemas;
  }

  /** A type as a schema that can be taken apart, and that `finish` must then be given. */
  draft(description: Description, io: Direction, locale: string | undefined): Fields {
    return draftJsonSchema(description, { target: this.#dialect, io, locale, inOpenApi: true });
  }

  /** Makes a draft ready for the document, and adds the components to which it refers. */
  finish(draft: Fields, io: Direction): Fields {
    const schema = withReferences(draft, (definition) => `#/components/schemas/${this.#nameOf(definition, io)}`);
    return this.#dialect === 'draft-2020-12' ? schema : lower(schema, this.#dialect);
  }

  #nameOf(definition: Definition, io: Direction): string {
    const unique = cached(this.#uniqueNames, definition, () => uniqueNameOf(definition, this.#dialect));
    const known = this.#names.get(unique);
    if (known !== undefined) return known;

    const { id = unique } = definition;
    const wanted = io === 'input' && this.#outputNames.has(id) ? `${id}Input` : id;
    const name = own(this.schemas, wanted) === undefined ? wanted : unique;
    this.#names.set(unique, name);
    if (io === 'output') this.#outputNames.add(name);
    // The name is taken first, because the schema may refer to another with the same id.
    put(this.schemas, name, {});
    put(this.schemas, name, this.finish(definition.schema, io));
    return name;
  }
}
