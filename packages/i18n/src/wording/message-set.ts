import { dotted, own, pathToArray, put, type Failure, type PathLike, type Reading } from '../../../core/src/index.ts';
import { MessageWriter } from './message-writer.ts';
import type { Message } from './message.ts';

/** Texts nested like the input. A node with both texts and children holds its own texts under `''`. */
export interface MessageTree {
  [key: string]: string[] | MessageTree;
}

type Inspect = (value: unknown, options: object) => string;

/** The errors or hints of a result, in one language. */
export class MessageSet implements Iterable<Message> {
  // An ordinary property, which consoles show, deep comparisons compare and proxies can read.
  private readonly messages: readonly Message[];

  constructor(messages: readonly Message[]) {
    this.messages = messages;
  }

  /** How many messages there are. */
  get length(): number {
    return this.messages.length;
  }

  [Symbol.iterator](): Iterator<Message> {
    return this.messages.values();
  }

  /** The messages that pass a test. */
  filter(keep: (message: Message) => unknown): MessageSet {
    return new MessageSet(this.messages.filter((message) => keep(message)));
  }

  /** The messages at exactly this path. `''` is the base. */
  at(path: PathLike): MessageSet {
    const wanted = dotted(path);
    return this.filter((message) => dotted(message.path) === wanted);
  }

  /** The messages as an array. */
  toJSON(): Message[] {
    return [...this.messages];
  }

  /** Texts by dotted path, with base messages under `''`. */
  toObject(): Record<string, string[]> {
    const flat: Record<string, string[]> = {};
    for (const { path, text } of this.messages) {
      const name = dotted(path);
      (own(flat, name) ?? put(flat, name, [])).push(text);
    }
    return flat;
  }

  /** Texts nested like the input. */
  toTree(): MessageTree {
    const root: MessageTree = {};
    for (const { path, text } of this.messages) {
      let parent = root;
      let name = String(path[0] ?? '');
      for (let index = 1; index < path.length; index++) {
        const node = own(parent, name);
        parent = node && !Array.isArray(node) ? node : (put(parent, name, node ? { '': node } : {}) as MessageTree);
        name = String(path[index]);
      }
      let node = own(parent, name) ?? put(parent, name, []);
      while (!Array.isArray(node)) node = own(node, '') ?? put(node, '', []);
      node.push(text);
    }
    return root;
  }

  static {
    // Node's own way would cut a message's path and tokens short, and its text too if the set is inside an object.
    Object.defineProperty(this.prototype, Symbol.for('nodejs.util.inspect.custom'), {
      value(this: MessageSet, _depth: number, options: { depth?: number | null }, inspect?: Inspect) {
        const depth = options.depth === null ? null : Math.max(options.depth ?? 0, 4);
        return inspect ? `MessageSet ${inspect(this.messages, { ...options, depth })}` : this.messages;
      },
    });
  }
}

/** Reads failures as text: their errors, their hints, or each error followed by its hints. */
export function readFailures(
  failures: readonly Failure[],
  errors: boolean,
  hints: boolean,
  reading: Reading,
): MessageSet {
  // Made at its size, because growing an array costs as much as filling it.
  const list = new Array<Message>(errors ? failures.length : 0);
  let size = 0;
  const writer = new MessageWriter(reading);
  for (const failure of failures) {
    const { path, scope, texts } = failure;
    if (errors === true) list[size++] = writer.write(failure.reason, pathToArray(path), scope, false, texts);
    if (hints === true)
      for (const hint of failure.hints) list[size++] = writer.write(hint, pathToArray(path), scope, true, texts);
  }
  return new MessageSet(list);
}
