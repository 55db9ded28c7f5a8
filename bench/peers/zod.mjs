export * from './zod/objects.mjs';
export * from './zod/rules.mjs';
export * from './zod/shapes.mjs';
