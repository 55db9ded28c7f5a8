/** The source file of each subpath, which has named exports only. `proviso/locales` is made from locales/. */
export const SUBPATHS = {
  '.': 'packages/contract/src/public.ts',
  './schema': 'packages/schema/src/public.ts',
  './i18n': 'packages/i18n/src/public.ts',
  './node': 'packages/i18n/src/node/public.ts',
  './forms': 'packages/forms/src/public.ts',
  './macros': 'packages/contract/src/macros/stock-macros.ts',
  './formats': 'packages/formats/src/public.ts',
  './phone': 'packages/formats/src/phone.ts',
  './web': 'packages/web/src/public.ts',
  './express': 'packages/web/src/frameworks/express.ts',
  './fastify': 'packages/web/src/frameworks/fastify.ts',
  './hono': 'packages/web/src/frameworks/hono.ts',
  './nest': 'packages/web/src/nest/nest.ts',
  './openapi': 'packages/web/src/openapi/open-api.ts',
};
