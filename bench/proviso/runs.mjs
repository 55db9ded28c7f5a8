// Each makes a workload's `run` from a schema or a contract.
export const output = (schema) => (input) => {
  const result = schema.call(input);
  return result.success ? result.values : undefined;
};
export const errors = (schema, options) => (input) => {
  const list = [];
  for (const { path, text } of schema.call(input).errors(options)) list.push({ path: path[0], text });
  return list;
};
