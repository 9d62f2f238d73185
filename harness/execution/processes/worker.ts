// A child process: it checks one case at a time, and nothing else.
import {writeSync} from 'node:fs';
import {Worker} from 'node:worker_threads';
import satisfies from 'semver/functions/satisfies.js';
import {firstLineOf, InputError, SubjectError} from '../../case/errors.js';
import {readPragmas} from '../../case/pragmas.js';
import type {CheckResult} from '../../case/types.js';
import {cacheCompiledCode} from '../code-cache.js';
import {inRange} from '../../subjects/versions.js';
import type {CheckRequest, Phase} from '../../targets/types.js';
import {TARGETS} from '../../targets/index.js';
import * as protocol from './worker-protocol.js';

const cells = new Int32Array(new SharedArrayBuffer(protocol.WATCH.length * Int32Array.BYTES_PER_ELEMENT));
new Worker(new URL('./watchdog.js', import.meta.url), {workerData: {cells, parentId: Number(process.argv[2])}}).unref();

const saveCompiledCode = cacheCompiledCode();
// If it fails, the first check imports it again and reports that.
if (process.argv[3] === protocol.PRELOAD) import('../jsdom.js').catch(() => {});
let looksForHang = false;

function enter(phase: Phase): void {
  const shorter = looksForHang ? protocol.CPU_SECONDS_WHEN_SHRINKING_A_HANG[phase] : undefined;
  const limit = shorter ?? protocol.CPU_SECONDS_PER_PHASE;
  Atomics.add(cells, protocol.WATCH.phaseNumber, 1);
  Atomics.store(cells, protocol.WATCH.cpuSeconds, limit);
  writeSync(protocol.PHASE_DESCRIPTOR, protocol.PHASE_LETTERS[phase]);
}

async function check(request: CheckRequest): Promise<CheckResult> {
  const {react: range, node} = readPragmas(request.testCase);
  if (node && !satisfies(process.versions.node, node)) {
    return {verdict: 'skipped', differences: [], reason: `it is for Node ${node}, not ${process.versions.node}`};
  }
  const {version} = request.settings.subjects.react;
  if (range && !inRange('react', version, range)) {
    return {verdict: 'skipped', differences: [], reason: `it is for React ${range}, not ${version}`};
  }
  const oracle = await TARGETS[request.testCase.target].loadOracle();
  return oracle(request, enter);
}

async function answer(request: CheckRequest): Promise<protocol.Answer> {
  looksForHang = request.only === 'hang';
  enter('harness');
  try {
    return {result: await check(request)};
  } catch (error) {
    if (error instanceof InputError) return {inputError: error.message, isOfSubject: error instanceof SubjectError};
    const reason = process.env.LOCKSTEP_DEBUG ? String((error as Error).stack) : firstLineOf(error);
    return {result: {verdict: 'error', differences: [], reason}};
  } finally {
    if (request.settings.closesChrome) await (await import('../browser.js')).closeChromium();
    Atomics.store(cells, protocol.WATCH.cpuSeconds, 0);
  }
}

process.on('message', async (request: CheckRequest) => {
  const reply: protocol.WorkerReply = {...(await answer(request)), residentBytes: process.memoryUsage.rss()};
  // Before the reply, after which the parent may end us at any moment.
  saveCompiledCode();
  process.send?.(reply);
});
process.on('disconnect', () => process.exit());
// Ctrl-C reaches the whole process group. The parent decides when we end.
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => {});
