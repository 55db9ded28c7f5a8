// No invalid, localized or ruleErrors: Sury stops at the first error and has no locales.
// No either: Sury gives back the input's own array of scalars, which is not a fresh output.
export * from './sury/objects.mjs';
export * from './sury/rules.mjs';
export * from './sury/shapes.mjs';
