export * from './valibot/objects.mjs';
export * from './valibot/rules.mjs';
export * from './valibot/shapes.mjs';
