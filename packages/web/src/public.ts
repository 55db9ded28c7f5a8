// The entry point `proviso/web`.
export { problem, type Problem } from './problem.ts';
export { validateRequest } from './request.ts';
export type { RequestOptions } from './typing/options.ts';
