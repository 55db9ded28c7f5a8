// Each route is stated once, and both Express and the document are made from that.
import express, { type Express, type Response } from 'express';
import { t, type Output, type Typed } from 'proviso';
import { safeParams } from 'proviso/express';
import { openApi, type Route } from 'proviso/openapi';
import { NewOrder, NewProduct, Order, Photo, Product, Search } from './contracts.ts';
import { documentPage } from './page.ts';
import type { Store } from './store.ts';

export function createService(store: Store): Express {
  const app = express();
  const routes: Route[] = [];

  function serve<V extends Typed & { '~standard': object }>(
    route: Route & { method: 'get' | 'post' | 'put'; contract: V },
    handle: (values: Output<V>, response: Response) => Promise<unknown>,
  ): void {
    routes.push(route);
    app[route.method](route.path, safeParams<V>(route.contract), (request, response) => handle(request.body, response));
  }

  serve(
    {
      method: 'get',
      path: '/products',
      summary: 'Find products',
      contract: Search,
      responses: { 200: t.array(Product) },
    },
    async ({ text, limit }, response) => response.json(await store.search(text, limit)),
  );

  serve(
    {
      method: 'post',
      path: '/products',
      summary: 'Add a product',
      contract: new NewProduct({ store }),
      codes: ['taken'],
      responses: { 201: Product, 409: 'Another request has just taken the SKU.' },
    },
    async (values, response) => {
      const product = await store.add({ ...values, price: values.price?.toFixed() ?? null });
      return product ? response.status(201).json(product) : response.status(409).end();
    },
  );

  serve(
    {
      method: 'put',
      path: '/products/:sku/photo',
      summary: "Set a product's photo",
      contract: Photo,
      responses: { 204: 'The photo is saved.', 404: 'There is no such product.' },
    },
    async ({ sku, photo }, response) => {
      const isSaved = await store.setPhoto(sku, new Uint8Array(await photo.arrayBuffer()));
      return response.status(isSaved ? 204 : 404).end();
    },
  );

  serve(
    {
      method: 'post',
      path: '/orders',
      summary: 'Place an order',
      contract: new NewOrder({ store }),
      codes: ['notForSale', 'inStock'],
      responses: { 201: Order, 409: 'Another order has just taken the stock.' },
    },
    async ({ lines, delivery }, response) => {
      const order = await store.order(lines, delivery);
      return order ? response.status(201).json(order) : response.status(409).end();
    },
  );

  const description = 'Errors come in English or German, as `Accept-Language` prefers.';
  const document = openApi({ info: { title: 'Tea shop', version: '1.0.0', description }, routes });
  app.get('/openapi.json', (_request, response) => response.json(document));
  return app.use(documentPage());
}
