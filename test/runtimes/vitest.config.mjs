// Runs the tests of an application's own i18next with this folder's i18next 27. Proviso itself keeps its version.
import { fileURLToPath } from 'node:url';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export default {
  resolve: { alias: [{ find: /^i18next$/, replacement: fileURLToPath(import.meta.resolve('i18next')) }] },
  test: { dir: path('../messages'), include: ['i18next*.test.ts'], server: { deps: { external: [/\/dist\//] } } },
};
