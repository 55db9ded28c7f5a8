/** Rises whenever a rule or a global macro is added, so that contracts already in use gather their rules again. */
export const revision: { number: number } = { number: 0 };
