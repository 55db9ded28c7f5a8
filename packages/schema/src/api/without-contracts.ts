import { cached } from '../../../core/src/index.ts';
import { mapDeclarations } from '../model/dependencies.ts';
import type { Description, KeyDescription, Shape, VariantShape } from '../model/description.ts';
import { RuntimeObjectType } from './schema.ts';
import { RuntimeType } from './type.ts';

/** The same type, in which each contract is only its keys and its config. */
function withoutContracts(root: Description): Description {
  // By the original, so that a recursive type comes back to the same copy.
  const shapes = new Map<Shape, Shape>();
  const copies = new Map<Description, Description>();
  const strip = (type: Description): Description =>
    type.shape.kind === 'leaf'
      ? type
      : cached(copies, type, () => ({ ...type, shape: cached(shapes, type.shape, () => stripShape(type.shape)) }));

  const stripShape = (shape: Shape): Shape => {
    switch (shape.kind) {
      case 'leaf':
        return shape;
      case 'array':
        return { ...shape, member: strip(shape.member) };
      case 'tuple':
        return { ...shape, members: shape.members.map(strip) };
      case 'record':
        return { ...shape, value: strip(shape.value) };
      case 'lazy':
        return { ...shape, resolve: () => strip(shape.resolve()) };
      case 'object': {
        const stripKey = (key: KeyDescription): KeyDescription => ({ ...key, type: strip(key.type) });
        const keys = new Map([...shape.keys].map(([name, key]) => [name, mapDeclarations(key, stripKey)]));
        return { ...shape, keys, contract: undefined };
      }
      case 'variant': {
        const branches: VariantShape['branches'] = (source) => {
          const { byTag, aliases, otherwise } = shape.branches(source);
          const stripped = new Map([...byTag].map(([tag, branch]) => [tag, strip(branch)]));
          return { byTag: stripped, aliases, otherwise: otherwise && strip(otherwise) };
        };
        return { ...shape, branches, contract: undefined };
      }
      default:
        return { ...shape, branches: shape.branches.map(strip) };
    }
  };
  return strip(root);
}

/** A contract's keys and config as a schema, or as a type if the contract is a variant. */
export function schemaFrom(description: Description): RuntimeType {
  const stripped = withoutContracts(description);
  return stripped.shape.kind === 'object' ? new RuntimeObjectType(stripped) : new RuntimeType(stripped);
}
