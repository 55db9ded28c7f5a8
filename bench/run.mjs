// node run.mjs [--only <workload>[,..]] [--peers a,b] [--extra <adapter.mjs>] [--rounds 4] [--turns 24] [--json]
// A quick look at one workload: node run.mjs --extra proviso.mjs --only tree --rounds 1 --turns 5
// `hand` runs only if --peers is absent or names it.
//
// ADAPTER INTERFACE (peers/*.mjs and --extra). An ES module exporting one factory per workload it
// supports (fields: see workloads/). A factory defines the schema and returns `run(input)`, which
// may be async. Only `run` is timed, except in cold/first.
//   most workloads                 run -> the fresh output object, or undefined if the input is invalid
//   invalid, localized             run -> [{ path: 'email', text: 'message' }, ...] in English / German
//   ruleErrors                     run -> the same kind of list
//   cold                           a form factory that keeps nothing between calls (`export const cold = form`);
//                                  cold()(input) is timed, for both the `cold` and the `first` column
// Factories other than cold may be async, and may set global state such as a locale.
//
// METHOD. A round starts one process per peer; each checks its output and warms up. They then take short
// turns, one at a time, so all of them see the same noise. The result is the best 5 ms slice of any round:
// on a shared machine medians swing 2x, minima far less (but they leave out some GC time). Bad inputs are
// tried last, and accepting one voids the result.
// A workload with a `baseline` also times the --extra adapter on that other workload, as the peer `baseline`.
// `cold` runs with V8's compilation cache off, since it would make repeated `new Function` calls look free.
// `first` is a single call, made straight after import. Exit code 1 if any adapter fails its check.
// --json prints { workload: { peer: { ns, rounds } | { error } } }. Node flags are passed on to the children.
import assert from 'node:assert';
import { fork } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { workloads } from './workloads.mjs';
import { N } from './workloads/inputs.mjs';

const WARM_MS = 400,
  SLICE_MS = 5;
const text = { type: 'string' };
const { values: args } = parseArgs({
  options: {
    only: text,
    peers: text,
    extra: text,
    rounds: { ...text, default: '4' },
    turns: { ...text, default: '24' },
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
  for (const [peer, file, workload = name] of files) {
    const child = fork(self, ['--child', file, '--only', workload], { execArgv, stdio: [0, 2, 2, 'ipc'] });
    const { supported, error } = await reply(child);
    if (supported) live.add({ peer, child, best: Infinity });
    else if (error) fail(peer, error);
    else child.kill();
  }
  for (const step of [...Array(name === 'first' ? 1 : +args.turns).fill('turn'), 'finish'])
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
    known = readdirSync(dir)
      .filter((file) => file.endsWith('.mjs'))
      .map((file) => basename(file, '.mjs'));
  const peers = args.peers?.split(',') ?? known,
    names = args.only?.split(',') ?? Object.keys(workloads);
  for (const peer of peers) assert(known.includes(peer), `unknown peer ${peer}; choose from ${known.join()}`);
  for (const name of names)
    assert(workloads[name], `unknown workload ${name}; choose from ${Object.keys(workloads).join()}`);
  for (const [option, count] of Object.entries({ rounds: +args.rounds, turns: +args.turns }))
    assert(Number.isInteger(count) && count > 0, `--${option} takes a whole number above 0`);
  const files = peers.map((peer) => [peer, resolve(dir, `${peer}.mjs`)]);
  if (args.extra) files.push(['extra', resolve(args.extra)]);

  const results = {};
  for (const name of names) {
    const cells = (results[name] = {});
    const { baseline } = workloads[name];
    const entrants = baseline && args.extra ? [...files, ['baseline', resolve(args.extra), baseline]] : files;
    for (let i = 0; i < args.rounds * (name === 'first' ? 3 : 1); i++) {
      await round(
        name,
        entrants.filter(([peer]) => i === 0 || cells[peer]?.rounds),
        cells,
      );
    }
  }

  if (args.json) return console.log(JSON.stringify(results));
  const show = (cell) => (!cell ? '-' : cell.error ? 'FAIL' : cell.ns.toFixed(cell.ns < 100 ? 1 : 0));
  const row = (head, cells) => console.log(head.padEnd(14) + cells.map((cell) => cell.padStart(11)).join(''));
  row('ns/op', names);
  for (const peer of new Set(Object.values(results).flatMap(Object.keys)))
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
