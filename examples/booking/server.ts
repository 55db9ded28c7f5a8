import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { serveStatic } from '@hono/node-server/serve-static';
import { build } from 'esbuild';
import { Hono, type Context } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type { Output } from 'proviso';
import { editState, formState } from 'proviso/forms';
import { Booking, messages, type Rooms } from './contract.ts';
import { unfinished, withNewGuest, withoutRow } from './rows.ts';
import { languageFor, type Language } from './texts.ts';
import { page } from './view.ts';

const POLICY = "default-src 'self'; base-uri 'none'; form-action 'self'; require-trusted-types-for 'script'";
const DAY = 24 * 60 * 60 * 1000;
const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

// These two stand in for a database.
const rooms: Rooms = { isFree: (room) => setTimeout(100, room !== 'tower') };
const bookings = new Map<string, Output<typeof Booking>>();

const contract = new Booking({ rooms });
const script = await build({ entryPoints: [here('page.ts')], bundle: true, minify: true, format: 'esm', write: false });

const languageOf = (c: Context): Language =>
  languageFor(c.req.query('lang') ?? messages.negotiate(c.req.header('Accept-Language')));

function totalOf({ arrival, departure, price }: Output<typeof Booking>, locale: string): string {
  const nights = (departure.getTime() - arrival.getTime()) / DAY;
  return price.times(nights).toNumber().toLocaleString(locale, { style: 'currency', currency: 'EUR' });
}

/** Answers each of the form's buttons: the two for rows show the form again, and the last one saves it. */
async function submit(c: Context, id: string): Promise<Response> {
  const language = languageOf(c);
  const view = { language, isStored: bookings.has(id) };
  const sent = new URLSearchParams(await c.req.text());
  const removed = sent.get('remove');
  const result = await contract.callAsync(removed ? withoutRow(sent, removed) : sent, { locale: language.locale });

  if (removed) return c.html(page({ ...view, state: unfinished(formState(result)), focus: 'add' }));
  if (sent.has('add')) return c.html(page({ ...view, ...withNewGuest(unfinished(formState(result))) }));
  if (result.failure) return c.html(page({ ...view, state: formState(result), failed: true }), 422);
  bookings.set(id, result.values);
  return c.redirect(`/bookings/${id}?lang=${language.locale}`, 303);
}

export const app = new Hono();
app.use(bodyLimit({ maxSize: 100_000 }), (c, next) => {
  c.header('Content-Security-Policy', POLICY);
  c.header('Vary', 'Accept-Language');
  return next();
});

app.get('/', (c) => {
  const language = languageOf(c);
  const state = editState(Booking, { guests: [{}] }, { locale: language.locale });
  return c.html(page({ language, state, isStored: false }));
});
app.post('/', (c) => submit(c, randomUUID()));

app.get('/bookings/:id', async (c) => {
  const booking = bookings.get(c.req.param('id'));
  if (!booking) return c.notFound();
  const language = languageOf(c);
  const { locale } = language;
  // A warning did not stop the booking, and is shown again beside its field.
  const { warnings } = formState(await contract.callAsync(booking, { locale }));
  const state = { ...editState(Booking, booking, { locale }), warnings };
  return c.html(page({ language, state, isStored: true, total: totalOf(booking, locale) }));
});
app.post('/bookings/:id', (c) => (bookings.has(c.req.param('id')) ? submit(c, c.req.param('id')) : c.notFound()));

app.get('/rooms/:room', async (c) => c.json({ free: await rooms.isFree(c.req.param('room')) }));
app.get('/page.js', (c) => c.body(script.outputFiles[0]!.text, 200, { 'Content-Type': 'text/javascript' }));
app.use(serveStatic({ root: here('public') }));
