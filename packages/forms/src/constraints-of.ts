import { NONE, cached } from '../../core/src/index.ts';
import { expand, type Description, type Typed } from '../../schema/src/index.ts';
import { describedForm } from './described-form.ts';
import { controlAttributes, withReactNames } from './fields/controls.ts';
import { layoutOf } from './names/layout.ts';
import { keyPlace, memberPlace, placeNamed, rootPlace, type Place } from './names/places.ts';

/** The limits of one field, as Conform names them. */
export interface FieldConstraints {
  required?: boolean;
  minLength?: number;
  maxLength?: number;
  min?: string | number;
  max?: string | number;
  step?: string | number;
  multiple?: boolean;
  accept?: string;
}

const CONSTRAINT_NAMES = ['required', 'minLength', 'maxLength', 'min', 'max', 'step', 'multiple', 'accept'];

function constraintsAt(place: Place): FieldConstraints {
  const props = withReactNames(controlAttributes(place, place.types, undefined));
  return Object.fromEntries(Object.entries(props).filter(([name]) => CONSTRAINT_NAMES.includes(name)));
}

/** The constraints of the fields below a place, by Conform's names. A recursive type is listed for one lap. */
function listedBelow(parent: Place, prefix: string, above: readonly Description[]): [string, FieldConstraints][] {
  const here = expand(parent.types).map(({ description }) => description);
  if (here.every((each) => above.includes(each))) return [];
  const { keys, tupleSize } = layoutOf(parent);
  const children: (readonly [string, Place | undefined])[] = [
    ...[...keys.values()].map((key) => [(prefix && `${prefix}.`) + key.sources[0], keyPlace(parent, key)] as const),
    ...Array.from({ length: tupleSize }, (_, at) => [`${prefix}[${at}]`, memberPlace(parent, String(at))] as const),
    [`${prefix}[]`, memberPlace(parent, String(tupleSize))],
  ];
  return children.flatMap(([name, place]) =>
    place ? [[name, constraintsAt(place)], ...listedBelow(place, name, [...above, ...here])] : [],
  );
}

function constraintsOfForm(description: Description): Record<string, FieldConstraints> {
  const listed = Object.fromEntries(listedBelow(rootPlace(description), '', NONE));
  // Conform looks up each row by its own name, such as `lines[2].qty`.
  return new Proxy(listed, {
    get(target, name): unknown {
      if (typeof name !== 'string' || name in target) return Reflect.get(target, name);
      const place = placeNamed(rootPlace(description), name.replaceAll('[]', '[0]'));
      return place?.parent && constraintsAt(place);
    },
  });
}

const madeConstraints = new WeakMap<Description, Record<string, FieldConstraints>>();

/** The limits of a form's fields by name, as Conform's `getConstraints` and `constraint` take them. */
export function constraintsOf(contract: Typed | { readonly '~standard': object }): Record<string, FieldConstraints> {
  const description = describedForm(contract, 'constraintsOf');
  // Conform asks on every render.
  return cached(madeConstraints, description, () => constraintsOfForm(description));
}
