// A small shop's API, with its OpenAPI document and a page to browse it. PORT sets the port.
import type { AddressInfo } from 'node:net';
import { t } from 'proviso';
import { createService } from './service.ts';
import { Store } from './store.ts';

function stop(problem: string): never {
  console.error(problem);
  process.exit(1);
}

const port = t.params.integer.constrained({ gteq: 0, lteq: 65_535 }).call(process.env.PORT ?? 3000);
if (port.failure) stop('PORT must be a whole number from 0 to 65535.');

const server = createService(await Store.open()).listen(port.values, '127.0.0.1', (error) => {
  if (error) stop(`The service cannot start: ${error.message}. Set PORT to a free port.`);
  console.log(`Browse the API at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
