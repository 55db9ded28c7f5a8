// node run.mjs [--only <workload>[,..]] [--peers a,b] [--extra <adapter.mjs>] [--rounds 4] [--json]
// `hand` runs only if --peers is absent or names it.
//
// ADAPTER INTERFACE (peers/*.mjs and --extra). An ES module exporting one factory per workload it
// supports (fields: see workloads.mjs). A factory defines the schema and returns `run(input)`, which
// may be async. Only `run` is timed, except in cold/first.
//   strip, form, order, contract, rotating, nested
//                                  run -> the fresh output object, or undefined if the input is invalid
//   invalid, localized             run -> [{ path: 'email', text: 'message' }, ...] in English / German
//   cold                           a form factory that keeps nothing between calls (`export const cold = form`);
//                                  cold()(input) is timed, for both the `cold` and the `first` column
// Factories other than cold may be async, and may set global state such as a locale.
//
// METHOD. A round starts one process per peer; each checks its output and warms up. They then take short
// turns, one at a time, so all of them see the same noise. The result is the best 5 ms slice of any round:
// on a shared machine medians swing 2x, minima far less (but they leave out some GC time). Bad inputs are
// tried last, and accepting one voids the result.
// `cold` runs with V8's compilation cache off, since it would make repeated `new Function` calls look free.
// `first` is a single call, made straight after import. Exit code 1 if any adapter fails its check.
// --json prints { workload: { peer: { ns, rounds } | { error } } }. Node flags are passed on to the children.
import assert from 'node:assert';
import { fork } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { N, workloads } from './workloads.mjs';

const WARM_MS = 400,
  SLICE_MS = 5,
  TURNS = 45;
const text = { type: 'string' };
const { values: args } = parseArgs({
  options: {
    only: text,
    peers: text,
    extra: text,
    rounds: { ...text, default: '4' },
    json: { type: 'boolean' },
    child: text,
  },
});

// Child side. Returns { turn: -> ns/op, finish }, or nothing if the workload is unsupported.
async function prepare(file, name) {
  const workload = workloads[name],
    { inputs, consume } = workload,
    cold = name === 'cold' || name === 'first';
  const factory = (await import(pathToFileURL(file)))[cold ? 'cold' : name];
  if (!factory) return undefined;
  const run = cold ? (input) => factory()(input) : await factory();

  let start = performance.now();
  const result = run(inputs[0]),
    isAsync = result instanceof Promise;
  if (isAsync) await result;
  const first = (performance.now() - start) * 1e6;
  await workload.check(cold ? factory() : run);
  const finish = () => workload.checkRejects?.(cold ? factory() : run);
  if (name === 'first') return { turn: () => first, finish };

  const ring = (globalThis.ring = Array(N).fill(null)); // results escape, so V8 has to build them
  const loop = isAsync
    ? async (from, to) => {
        for (let i = from; i < to; i++) ring[i % N] = consume(await run(inputs[i % N]));
      }
    : (from, to) => {
        for (let i = from; i < to; i++) ring[i % N] = consume(run(inputs[i % N]));
      };
  let at = 0,
    count = 1;
  const slice = async () => {
    const start = performance.now();
    await Promise.resolve(loop(at, at + count));
    const ms = (performance.now() - start) / count;
    at = (at + count) % N;
    count = Math.min(count * 2, Math.ceil(SLICE_MS / ms));
    return ms * 1e6;
  };
  for (start = performance.now(); performance.now() - start < WARM_MS;) await slice();
  return { turn: async () => Math.min(await slice(), await slice(), await slice()), finish };
}

async function serve() {
  const steps = await prepare(args.child, args.only);
  const answer = async (step) => {
    try {
      process.send({ ns: await steps[step]() });
    } catch (error) {
      die(error);
    }
  };
  process.on('message', (step) => void answer(step));
  process.send({ supported: !!steps });
}

const self = fileURLToPath(import.meta.url);
const reply = (child) =>
  new Promise((done) => {
    const died = () => done({ error: 'child exited; see stderr' });
    child.once('exit', died).once('message', (message) => (child.off('exit', died), done(message)));
  });

async function round(name, files, cells) {
  const execArgv = [...process.execArgv, ...(name === 'cold' ? ['--no-compilation-cache'] : [])],
    live = new Set();
  const fail = (peer, error) => (
    (cells[peer] = { error }),
    (process.exitCode = 1),
    console.error(`FAIL ${peer} ${name}`)
  );
  for (const [peer, file] of files) {
    const child = fork(self, ['--child', file, '--only', name], { execArgv, stdio: [0, 2, 2, 'ipc'] });
    const { supported, error } = await reply(child);
    if (supported) live.add({ peer, child, best: Infinity });
    else if (error) fail(peer, error);
    else child.kill();
  }
  for (const step of [...Array(name === 'first' ? 1 : TURNS).fill('turn'), 'finish'])
    for (const entry of live) {
      entry.child.send(step);
      const { ns = Infinity, error } = await reply(entry.child);
      entry.best = Math.min(entry.best, ns);
      if (!error) continue;
      fail(entry.peer, error);
      live.delete(entry);
    }
  for (const { peer, child, best } of live) {
    child.kill();
    const rounds = [...(cells[peer]?.rounds ?? []), +best.toFixed(1)];
    cells[peer] = { ns: Math.min(...rounds), rounds };
  }
}

async function compare() {
  const dir = resolve(self, '../peers'),
    known = readdirSync(dir).map((file) => basename(file, '.mjs'));
  const peers = args.peers?.split(',') ?? known,
    names = args.only?.split(',') ?? Object.keys(workloads);
  for (const peer of peers) assert(known.includes(peer), `unknown peer ${peer}; choose from ${known.join()}`);
  for (const name of names)
    assert(workloads[name], `unknown workload ${name}; choose from ${Object.keys(workloads).join()}`);
  const files = peers.map((peer) => [peer, resolve(dir, `${peer}.mjs`)]);
  if (args.extra) files.push(['extra', resolve(args.extra)]);

  const results = {};
  for (const name of names) {
    const cells = (results[name] = {});
    for (let i = 0; i < args.rounds * (name === 'first' ? 3 : 1); i++) {
      await round(
        name,
        files.filter(([peer]) => i === 0 || cells[peer]?.rounds),
        cells,
      );
    }
  }

  if (args.json) return console.log(JSON.stringify(results));
  const show = (cell) => (!cell ? '-' : cell.error ? 'FAIL' : cell.ns.toFixed(cell.ns < 100 ? 1 : 0));
  const row = (head, cells) => console.log(head.padEnd(14) + cells.map((cell) => cell.padStart(11)).join(''));
  row('ns/op', names);
  for (const [peer] of files)
    row(
      peer,
      names.map((name) => show(results[name][peer])),
    );
}

function die(error) {
  console.error(error.message);
  process.exit(1);
}

await (args.child ? serve() : compare()).catch(die);
