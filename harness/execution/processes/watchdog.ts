// A thread in each child process. It still runs when the main thread is stuck in a loop.
import {writeSync} from 'node:fs';
import {workerData} from 'node:worker_threads';
import {KILL_LETTERS, MAX_RESIDENT_BYTES, PHASE_DESCRIPTOR, STALL_SECONDS, WATCH} from './worker-protocol.js';

const TICK_SECONDS = 0.25;
/** Less than any process that wants the processor is given, and more than this thread's own ticks use. */
const IDLE_CPU_SECONDS = 0.5;

const {cells, parentId} = workerData as {cells: Int32Array; parentId: number};
let phase = {number: -1, cpuAtStart: 0, cpuAtLastWork: 0, idleTicks: 0};

function cpuSeconds(): number {
  const {user, system} = process.cpuUsage();
  return (user + system) / 1e6;
}

function kill(letter: string): void {
  try {
    writeSync(PHASE_DESCRIPTOR, letter);
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
}

setInterval(() => {
  if (process.ppid !== parentId) process.kill(process.pid, 'SIGKILL');
  const cpu = cpuSeconds();
  const number = Atomics.load(cells, WATCH.phaseNumber);
  const limit = Atomics.load(cells, WATCH.cpuSeconds);
  if (number !== phase.number) phase = {number, cpuAtStart: cpu, cpuAtLastWork: cpu, idleTicks: 0};
  if (limit === 0) return;

  // We count this thread's ticks instead of reading the clock, so that a suspended machine does not look stalled.
  if (cpu - phase.cpuAtLastWork > IDLE_CPU_SECONDS) phase = {...phase, cpuAtLastWork: cpu, idleTicks: 0};
  if (++phase.idleTicks * TICK_SECONDS > STALL_SECONDS) kill(KILL_LETTERS.stalled);
  if (cpu - phase.cpuAtStart > limit) kill(KILL_LETTERS.spinning);
  if (process.memoryUsage.rss() > MAX_RESIDENT_BYTES) kill(KILL_LETTERS.memory);
}, TICK_SECONDS * 1000);
