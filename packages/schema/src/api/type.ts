import { demand, freshCopy, type Fields } from '../../../core/src/index.ts';
import { Root } from '../engine/schema-runner.ts';
import { infoOf, type TypeInfo } from '../export/info.ts';
import type { Description, Transform } from '../model/description.ts';
import { findAttachments } from '../model/nested-contracts.ts';
import { ANY_VALUE, toChecks } from '../predicates/checks.ts';
import type { Outcome } from '../results/result.ts';
import type { StandardProps } from '../typing/standard.ts';
import { checkSubstitutes, constrained, nullable } from './constrain.ts';
import { DESCRIPTION, annotate } from './spec.ts';
import { standardOf } from './standard.ts';

/** Runs hooks in the order written. A value that `before` has made missing goes no further. */
function chain(first: Transform | undefined, next: Transform, name: 'before' | 'after'): Transform {
  demand(typeof next === 'function', `${name}() takes a function from one value to another.`);
  if (!first) return next;
  return (value) => {
    const between = first(value);
    return between === undefined && name === 'before' ? undefined : next(between);
  };
}

function callable(description: Description): Description {
  findAttachments(description, true, 'a type that is called on its own');
  return description;
}

/** Every type at run time. `typing/type.ts` has its public type. */
export class TypeValue {
  readonly #description: Description;
  readonly #root = new Root(() => callable(this.#description));
  #guard: Root | undefined;

  constructor(description: Description) {
    this.#description = description;
  }

  /** The description that a type was made from. */
  static describe(type: TypeValue): Description {
    return type.#description;
  }

  /** The members of an enum. */
  get values(): readonly unknown[] | undefined {
    const { shape } = this.#description;
    return shape.kind === 'leaf' ? shape.leaf.values : undefined;
  }

  get '~standard'(): StandardProps<unknown, unknown> {
    return this.standard()['~standard'];
  }

  constrained(...predicates: unknown[]): TypeValue {
    return this.#with(constrained(this.#description, predicates));
  }

  filter(...predicates: unknown[]): TypeValue {
    return this.#with({ filters: [...this.#description.filters, ...toChecks(predicates, ANY_VALUE)] });
  }

  maybe(): TypeValue {
    return this.#with(nullable(this.#description));
  }

  emptyAsMissing(): TypeValue {
    return this.#with({ emptyAsMissing: true });
  }

  default(value: unknown): TypeValue {
    return this.#with(checkSubstitutes({ ...this.#description, default: { value: freshCopy(value) } }));
  }

  fallback(value: unknown): TypeValue {
    return this.#with(checkSubstitutes({ ...this.#description, fallback: { value: freshCopy(value) } }));
  }

  before(hook: Transform): TypeValue {
    return this.#with({ before: chain(this.#description.before, hook, 'before') });
  }

  after(hook: Transform): TypeValue {
    return this.#with({ after: chain(this.#description.after, hook, 'after') });
  }

  meta(meta: unknown): TypeValue {
    return this.#with(annotate(this.#description, meta));
  }

  call(input: unknown, options?: { readonly locale?: string | undefined }): Outcome {
    return this.#root.call(input, options);
  }

  parse(input: unknown, options?: { readonly locale?: string | undefined }): unknown {
    return this.call(input, options).unwrap();
  }

  is(value: unknown): boolean {
    return (this.#guard ??= new Root(() => callable(this.#description), 'guard')).call(value).success;
  }

  info(): TypeInfo {
    return infoOf(this.#description);
  }

  standard(bound?: Fields): { readonly '~standard': StandardProps<unknown, unknown> } {
    return { '~standard': standardOf(this.#description, (input, options) => this.call(input, options), bound) };
  }

  #with(changes: Partial<Description>): TypeValue {
    return new (this.constructor as typeof TypeValue)({ ...this.#description, ...changes });
  }

  static {
    Object.defineProperty(this.prototype, DESCRIPTION, {
      get(this: TypeValue) {
        return this.#description;
      },
    });
  }
}
