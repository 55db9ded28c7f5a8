// What the layers above may use.
export { DefinitionError, demand, demandKnown } from './definition-error.ts';
export {
  dotted,
  inheritScope,
  type Alternative,
  type Catalogs,
  type Failure,
  type Path,
  type PathLike,
  type Reason,
  type Scope,
  type Tokens,
  type Wording,
} from './failure.ts';
export { cached, isObject, isPlain, own, put, type Fields } from './objects.ts';
export { freshCopy, isBlank, isFile, isForm, isThenable, show } from './values.ts';
