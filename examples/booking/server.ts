import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import express from 'express';
import { safeParams } from 'proviso/express';
import { Booking, type Rooms } from './contract.ts';

const POLICY = "default-src 'self'; base-uri 'none'; form-action 'self'; require-trusted-types-for 'script'";
const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Stands in for a database. */
const rooms: Rooms = { isFree: (room, signal) => setTimeout(100, room !== 'tower', { signal }) };
const checked = safeParams(new Booking({ rooms }));

const script = await build({ entryPoints: [here('page.ts')], bundle: true, format: 'esm', write: false });

export const app = express();
app.use((_request, response, next) => {
  response.set('Content-Security-Policy', POLICY);
  next();
});
app.use(express.static(here('public')));
app.get('/page.js', (_request, response) => response.type('js').send(script.outputFiles[0]!.text));
app.post('/check', checked, (_request, response) => response.sendStatus(204));
// A real application would save `request.body`, which is typed, coerced and whitelisted.
app.post('/bookings', checked, (request, response) => response.status(201).json(request.body));
