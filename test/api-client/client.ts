// A client of examples/api, typed by nothing but the generated declarations. It has no casts.
import createClient from 'openapi-fetch';
import type { components, paths } from './.cache/shop.js';

type Schemas = components['schemas'];

export function shopAt(baseUrl: string, language = 'en') {
  const client = createClient<paths>({ baseUrl, headers: { 'accept-language': language } });
  return {
    async namesOf(text: string, limit?: number) {
      const { data, error } = await client.GET('/products', { params: { query: { text, limit } } });
      return data ? data.map(({ name }) => name) : error.errors.map(({ pointer, code }) => `${pointer} ${code}`);
    },

    async add(sku: string, price: string | null) {
      const { data, error } = await client.POST('/products', { body: { sku, name: 'Cup', price } });
      return data ?? error?.errors;
    },

    async setPhoto(sku: string, photo: Blob) {
      const { response, error } = await client.PUT('/products/{sku}/photo', {
        params: { path: { sku } },
        body: { photo },
        bodySerializer(body) {
          const form = new FormData();
          form.set('photo', body.photo);
          return form;
        },
      });
      return error ? error.errors.map(({ code }) => code) : response.status;
    },

    async order(lines: Schemas['Line'][], delivery: Schemas['Delivery']) {
      const { data, error } = await client.POST('/orders', { body: { lines, delivery } });
      if (data) return data.total;
      if (error?.status !== 422) return error?.status;
      // @ts-expect-error the codes are listed, and this one is another route's
      if (error.errors.some(({ code }) => code === 'taken')) return undefined;
      return error.errors.map(({ pointer, code, detail }) => (code === 'inStock' ? detail : `${pointer} ${code}`));
    },

    /** Requests that the types refuse. The service must refuse them too. */
    async mistakes() {
      const lines = [{ sku: 'TEA-1', quantity: 1 }];
      const answers = await Promise.all([
        // @ts-expect-error a price may be null, but not left out
        client.POST('/products', { body: { sku: 'CUP-9', name: 'Cup' } }),
        // @ts-expect-error a delivery by post has an address
        client.POST('/orders', { body: { lines, delivery: { method: 'post', city: 'Ulm' } } }),
        // @ts-expect-error a limit is a number
        client.GET('/products', { params: { query: { limit: 'all' } } }),
      ]);
      return answers.map(({ error }) => error?.errors[0]?.pointer);
    },
  };
}
