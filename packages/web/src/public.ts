// The entry point `proviso/web`.
export { problem, type Problem } from './problem.ts';
export { validateRequest } from './validate-request.ts';
export type { RequestOptions } from './options.ts';
