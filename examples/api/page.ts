// Swagger UI, served from its package, so that the page needs no network.
import { fileURLToPath } from 'node:url';
import express, { type Router } from 'express';

const ASSETS = fileURLToPath(new URL('.', import.meta.resolve('swagger-ui-dist/package.json')));

// Without `validatorUrl: null`, Swagger UI may send the document's address to an online validator.
const PAGE = `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <meta name="viewport" content="width=device-width, initial-scale=1" />
  <title>Tea shop API</title>
  <link rel="icon" href="/assets/favicon-32x32.png" />
  <link rel="stylesheet" href="/assets/swagger-ui.css" />
  <div id="page"></div>
  <script src="/assets/swagger-ui-bundle.js"></script>
  <script>
    SwaggerUIBundle({ url: '/openapi.json', dom_id: '#page', validatorUrl: null, tryItOutEnabled: true });
  </script>
</html>`;

export function documentPage(): Router {
  const router = express.Router();
  router.get('/', (_request, response) => response.type('html').send(PAGE));
  return router.use('/assets', express.static(ASSETS, { index: false }));
}
