// What the layer above may use.
export * from './public.ts';
