// The first step of a call.
import { NONE, ROOT_PATH, type Fields, type LinkedPath } from '../../../core/src/index.ts';
import type { NestedObject, Note, SchemaState } from '../../../schema/src/index.ts';
import {
  LAZY_SIGNAL,
  SUPERVISOR,
  givenSignal,
  type CallSettings,
  type CallState,
  type Mount,
  type RunnableContract,
} from './call-state.ts';
import { PathSet } from './path-set.ts';
import { schedulerFor } from './scheduler.ts';

/** Base errors that mean that no object was read, so that not even a rule without keys can run. */
const UNREAD = ['object', 'tooDeep', 'tooManyFields'];

const isNested = (note: Note): note is NestedObject => (note as NestedObject).contract !== undefined;

/** Gives each nested object its mount, in the order of the notes: each after those inside it. */
function mountsOf(call: CallState, notes: readonly Note[]): Mount[] {
  const mounts = new Array<Mount>(notes.length + 1);
  let next = mounts.length;
  mounts[--next] = call;
  // Going backwards, each object is met before those inside it.
  let parent: Mount = call;
  let lastContract: object | undefined;
  let wiring = call.wiring;
  for (let index = notes.length - 1; index >= 0; index--) {
    const note = notes[index]!;
    if (!isNested(note)) continue;
    const { contract, values, path, scope, firstInnerNote } = note;
    for (; parent.firstInnerNote > index; parent = parent.parent!) lastContract = undefined;
    if (contract !== lastContract) wiring = parent.wiring.nested.get((lastContract = contract))!;
    const mount: Mount = {
      call,
      wiring,
      parent,
      values,
      path,
      scope,
      firstInnerNote,
      // If this nested contract's `after` hook was skipped, only its parents' rules must wait. Its own rules can run.
      blocked: parent.blocked?.find(path, parent.path.length)?.withoutOwnPath(),
      ruleErrors: undefined,
      schemaErrors: undefined,
    };
    mounts[--next] = mount;
    if (firstInnerNote < index) [parent, lastContract] = [mount, undefined];
  }
  return next === 0 ? mounts : mounts.slice(next);
}

function takeFindings(call: CallState, state: SchemaState): void {
  const { notes, stopped } = state;
  const failures = (call.details.failures = state.clear());
  const [first] = failures;
  if (stopped || (first?.path.length === 0 && UNREAD.includes(first.reason.code))) call.mounts = NONE;
  else {
    // Only an error leaves a value unfinished.
    if (first) {
      const unfinished = notes.filter((note): note is LinkedPath => !isNested(note));
      call.blocked = PathSet.of([...failures.map(({ path }) => path), ...unfinished]);
    }
    if (notes.length > 0) call.mounts = mountsOf(call, notes);
  }
}

/** Runs the schema, and notes which rules its failures hold back. `mayWait` says whether rules may return promises. */
export function runSchema(
  wiring: RunnableContract,
  input: unknown,
  settings: CallSettings | undefined,
  mayWait: boolean,
): CallState {
  const { schema } = wiring.program;
  const state = schema.start(settings);
  const values = schema.check(input, state) as Fields;
  const call = {
    call: undefined as unknown,
    wiring,
    parent: undefined,
    values,
    path: ROOT_PATH,
    scope: undefined,
    firstInnerNote: 0,
    blocked: undefined,
    ruleErrors: undefined,
    schemaErrors: undefined,
    details: {
      origin: schema,
      failures: NONE,
      warnings: NONE,
      input: state.decoded ?? input,
      locale: settings?.locale,
      timeZone: settings?.timeZone,
      context: settings?.context === undefined ? {} : { ...settings.context },
    },
    mayWait,
    signal: mayWait === true ? givenSignal(settings) : settings?.signal,
    lazySignal: mayWait === true ? settings?.[LAZY_SIGNAL] : undefined,
    supervisor: mayWait === true ? settings?.[SUPERVISOR] : undefined,
    scheduler: mayWait === true ? schedulerFor(settings?.concurrency) : undefined,
    mounts: undefined,
    room: state.maxErrors - state.count,
    roomForWarnings: state.maxErrors,
    waitingFor: 0,
    finished: false,
    ruleFailures: undefined,
    newErrors: undefined,
  } as CallState;
  call.call = call;
  if (state.used === true) takeFindings(call, state);
  state.busy = false;
  return call;
}
