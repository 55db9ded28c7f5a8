import type { AddressInfo } from 'node:net';
import { app } from './server.ts';

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`The booking form is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
