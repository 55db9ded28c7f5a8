// A server's processor time for one valid JSON request. Each server is a process of its own, on loopback.
// They take turns in short rounds, so that other work on the machine weighs on both alike.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { figure, printTable } from '../report.mjs';

const ROUTES = [
  ['Fastify JSON route', 'fastify-proviso', 'its own Ajv', 'fastify-ajv'],
  ['Hono JSON route on Node', 'hono-proviso', '@hono/zod-validator', 'hono-zod'],
];
const CONNECTIONS = 16;
const REQUESTS_PER_ROUND = 2000;
const WARM_UP_ROUNDS = 10;
const ROUNDS = 21;

const VALID = {
  name: 'Ada Lovelace',
  guests: 3,
  rooms: 2,
  breakfast: true,
  wishes: ['quiet', 'high floor'],
  address: { city: 'London', zip: 'SW1Y 4JH' },
};

async function start(name) {
  const child = fork(new URL('../server.mjs', import.meta.url), [name], { execArgv: [] });
  const [port] = await once(child, 'message');
  const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  const headers = { 'content-type': 'application/json' };
  const options = { host: '127.0.0.1', port, path: '/bookings', method: 'POST', headers, agent };
  return {
    /** Gives the status. */
    post: (booking) =>
      new Promise((resolve, reject) => {
        const onResponse = (response) => response.resume().on('end', () => resolve(response.statusCode));
        request(options, onResponse).on('error', reject).end(JSON.stringify(booking));
      }),
    /** In microseconds, of all its threads. */
    async processorTime() {
      child.send('time');
      const [{ user, system }] = await once(child, 'message');
      return user + system;
    },
    stop() {
      agent.destroy();
      child.disconnect();
    },
  };
}

async function timePerRequest(server) {
  const before = await server.processorTime();
  let left = REQUESTS_PER_ROUND;
  const keepPosting = async () => {
    while (left-- > 0) assert.equal(await server.post(VALID), 200);
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, keepPosting));
  return ((await server.processorTime()) - before) / REQUESTS_PER_ROUND;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const rows = [];
for (const [route, ourName, peer, peerName] of ROUTES) {
  const servers = { ours: await start(ourName), theirs: await start(peerName) };
  for (const server of Object.values(servers)) {
    for (const fault of [{ rooms: 'two' }, { name: 'admin' }, { guests: 9 }]) {
      assert.ok([400, 422].includes(await server.post({ ...VALID, ...fault })), `${route} must refuse a bad booking.`);
    }
  }
  const rounds = [];
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    const times = {};
    for (const side of round % 2 ? ['ours', 'theirs'] : ['theirs', 'ours'])
      times[side] = await timePerRequest(servers[side]);
    if (round >= 0) rounds.push(times);
  }
  for (const server of Object.values(servers)) server.stop();
  const middle = (pick, digits) => figure(median(rounds.map(pick)), digits);
  rows.push([
    route,
    middle(({ ours }) => ours, 1),
    peer,
    middle(({ theirs }) => theirs, 1),
    middle(({ ours, theirs }) => ours / theirs, 2),
  ]);
}
printTable(['Route', 'Proviso (µs)', 'Peer', 'Peer (µs)', 'Ratio'], rows);
