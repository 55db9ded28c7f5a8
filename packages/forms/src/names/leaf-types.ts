// The types of single values, which are what one control holds.
import {
  cleaningText,
  editorOf,
  expand,
  ownSettings,
  type Description,
  type Leaf,
  type ParseOptions,
  type Settings,
  type TypesAtPath,
} from '../../../schema/src/index.ts';

/** A type without members, with the settings under which its text is read. */
export interface LeafType {
  readonly description: Description;
  readonly leaf: Leaf;
  readonly settings: Settings;
}

/** The types without members among some types. */
export function leafTypesOf(types: TypesAtPath): LeafType[] {
  return expand(types).flatMap(({ description, settings }) => {
    const { shape } = description;
    return shape.kind === 'leaf' ? { description, leaf: shape.leaf, settings: ownSettings(shape, settings) } : [];
  });
}

/** The values that a field offers to choose from, if it is a choice. */
export function choicesOf({ name, values }: Leaf): readonly unknown[] | undefined {
  return values ?? (name === 'boolean' ? [true, false] : undefined);
}

/** The value that a text stands for in a type, before any predicate or hook. */
export function readText(text: string, { description, leaf, settings }: LeafType, reader: ParseOptions): unknown {
  const edited = editorOf(description.textEdits)?.(text) ?? text;
  return cleaningText(leaf, leaf.coercion?.('form', settings))(edited, { options: reader });
}
