// What a schema or a contract means for the reading of requests. It is the same for all of them, and worked out once.
import { cached, type Scope } from '../../../core/src/index.ts';
import {
  configOf,
  expand,
  keysAt,
  limitsOf,
  reachable,
  scopeOf,
  typesAtRoot,
  type Description,
} from '../../../schema/src/index.ts';

/** How requests are read for one schema or contract. */
export interface RequestPlan {
  /** Whose texts describe a request as a whole. */
  readonly scope: Scope;
  /** Whether any value is read in form mode, and so by the reader's own regional conventions. */
  readonly readsTypedText: boolean;
  readonly maxFields: number;
  readonly rejectsUnknownKeys: boolean;
  /** The names under which each top-level key is read, in the order in which they are tried. */
  readonly spellings: ReadonlyMap<string, readonly string[]>;
  /** All of those names. */
  readonly inputNames: ReadonlySet<string>;
  /** The spellings of the keys that have several. */
  readonly aliases: readonly (readonly string[])[];
}

/** Of a union, the scope of the first branch that has messages, or else of the first that is a form. */
function scopeOfRequest(description: Description): Scope {
  const scopes = expand(typesAtRoot(description)).map((candidate) => scopeOf(candidate.description));
  return scopes.find(({ messages }) => messages) ?? scopes.find(({ form }) => form) ?? scopeOf(description);
}

function makePlan(description: Description): RequestPlan {
  const config = configOf(description);
  const spellings = new Map(Array.from(keysAt(typesAtRoot(description)), ([name, { sources }]) => [name, sources]));
  return {
    scope: scopeOfRequest(description),
    readsTypedText: reachable([description]).some(({ shape }) => 'mode' in shape && shape.mode === 'form'),
    maxFields: limitsOf(config).maxFields,
    rejectsUnknownKeys: config.unknownKeys === 'reject',
    spellings,
    inputNames: new Set([...spellings.values()].flat()),
    aliases: [...spellings.values()].filter((names) => names.length > 1),
  };
}

const plans = new WeakMap<object, WeakMap<object, Map<string | undefined, RequestPlan>>>();

/** All instances of a contract share a plan, so one that `with` makes for a single request costs nothing here. */
export function planOf(description: Description): RequestPlan {
  const { shape } = description;
  const isObject = shape.kind === 'object';
  const byConfig = cached(plans, isObject ? shape.keys : shape, () => new WeakMap());
  const byMode = cached(byConfig, isObject ? shape.config : shape, () => new Map());
  return cached(byMode, isObject ? shape.mode : undefined, () => makePlan(description));
}
