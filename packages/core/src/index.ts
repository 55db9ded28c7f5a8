// What the layers above may use.
export { DefinitionError, demand, demandKnown } from './definition-error.ts';
export {
  inheritScope,
  pastLimit,
  type Alternative,
  type Catalogs,
  type Failure,
  type Reason,
  type Scope,
  type Tokens,
  type Wording,
} from './failure.ts';
export { cached, isObject, isPlain, own, put, type Fields } from './objects.ts';
export { byIndex, dotted, isIndex, type Path, type PathLike } from './paths.ts';
export { NONE, freshCopy, isBlank, isFile, isForm, isThenable, show } from './values.ts';
