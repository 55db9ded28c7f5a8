// One server of the `servers` section. Its parent names it, and asks for the processor time that it has used.
import { once } from 'node:events';
import { serve } from '@hono/node-server';
import { zValidator } from '@hono/zod-validator';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { Contract, optional, required, t } from 'proviso';
import * as forFastify from 'proviso/fastify';
import * as forHono from 'proviso/hono';
import * as z from 'zod';

// All servers check the same keys and the same two rules, and answer alike.
const isReserved = (name) => name === 'admin';
const hasEnoughBeds = ({ guests, rooms }) => guests <= rooms * 4;
const receipt = ({ name, rooms }) => ({ name, rooms });

class Booking extends Contract.json({
  name: required.filled(t.string, { maxSize: 100 }),
  guests: required.value(t.integer, { gteq: 1 }),
  rooms: required.value(t.integer, { gteq: 1 }),
  breakfast: optional.value(t.boolean),
  wishes: required.array(t.string),
  address: required.object({ city: required.filled(t.string), zip: required.filled(t.string) }),
}) {
  static {
    this.rule('name', ({ value, key }) => {
      if (isReserved(value)) key.failure('is reserved');
    });
    this.rule(['guests', 'rooms'], ({ values, key }) => {
      if (!hasEnoughBeds(values)) key.failure('need more rooms');
    });
  }
}

const zodKeys = z.object({
  name: z.string().min(1).max(100),
  guests: z.int().min(1),
  rooms: z.int().min(1),
  breakfast: z.boolean().optional(),
  wishes: z.array(z.string()),
  address: z.object({ city: z.string().min(1), zip: z.string().min(1) }),
});
const zodBooking = zodKeys
  .refine(({ name }) => !isReserved(name), { path: ['name'], error: 'is reserved' })
  .refine(hasEnoughBeds, { path: ['guests'], error: 'need more rooms' });

async function onFastify(options, handler) {
  const app = Fastify().post('/bookings', options, handler);
  await app.listen({ port: 0, host: '127.0.0.1' });
  return app.server;
}

async function onHono(middleware, handler) {
  const { fetch } = new Hono().post('/bookings', middleware, handler);
  const server = serve({ fetch, port: 0, hostname: '127.0.0.1' });
  await once(server, 'listening');
  return server;
}

const SERVERS = {
  'fastify-proviso': () => onFastify(forFastify.safeParams(new Booking()), ({ body }) => receipt(body)),
  // JSON Schema has no rules, so the handler checks them.
  'fastify-ajv': () =>
    onFastify({ schema: { body: z.toJSONSchema(zodKeys, { target: 'draft-7' }) } }, ({ body }, reply) =>
      isReserved(body.name) || !hasEnoughBeds(body) ? reply.code(422).send() : receipt(body),
    ),
  'hono-proviso': () => onHono(forHono.safeParams(new Booking()), (c) => c.json(receipt(c.var.safeParams))),
  'hono-zod': () => onHono(zValidator('json', zodBooking), (c) => c.json(receipt(c.req.valid('json')))),
};

const server = await SERVERS[process.argv[2]]();
// Connections stay open while the other servers have their turns.
server.keepAliveTimeout = 0;
process.on('message', () => process.send(process.cpuUsage()));
process.on('disconnect', () => process.exit());
process.send(server.address().port);
