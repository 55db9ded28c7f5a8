// What the layers above may use.
export * from './public.ts';
export { toPath, valueAt } from './run/value-paths.ts';
