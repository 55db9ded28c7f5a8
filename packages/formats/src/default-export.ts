/** The function of one of validator.js's CommonJS modules. Node imports the whole module, and some bundlers only its default. */
export function defaultExport<F extends (...args: never) => boolean>(imported: F | { readonly default: F }): F {
  return typeof imported === 'function' ? imported : imported.default;
}
