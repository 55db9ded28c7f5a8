// What the layers above may use.
export * from './public.ts';
export { demand, demandKnown } from './definition-error.ts';
export { dotted, inheritScope, type Alternative, type Failure, type Reason, type Scope } from './failure.ts';
export { readFailures } from './message-set.ts';
export { toMessage } from './message.ts';
export { isMessages, readerFor } from './readers.ts';
export { cached, isObject, isPlain, own, put, type Fields } from './objects.ts';
