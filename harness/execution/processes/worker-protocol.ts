import type {CheckResult} from '../../case/types.js';
import type {Phase} from '../../targets/types.js';

/** A child writes one letter here as each phase starts. Unlike a message, the write is done before it can die. */
export const PHASE_DESCRIPTOR = 4;

export const PHASE_LETTERS: Record<Phase, string> = {harness: 'h', reference: 'r', compiler: 'c', subject: 's'};

/** What the watchdog writes before it kills its process. */
export const KILL_LETTERS = {spinning: 'L', stalled: 'W', memory: 'M'} as const;

/** The argument that makes a child load jsdom before its first case arrives. */
export const PRELOAD = 'preload';

export type Answer = {result: CheckResult} | {inputError: string; isOfSubject: boolean};
export type WorkerReply = Answer & {residentBytes: number};

/** The cells that a child shares with its watchdog. */
export const WATCH = {phaseNumber: 0, cpuSeconds: 1, length: 2} as const;

/** Processor time, not wall time, so that a busy machine never turns a slow case into a hang. */
export const CPU_SECONDS_PER_PHASE = 20;
/**
 * Lower limits for shrinking a case that hangs, where many tries would use up the full one. The shrunk case is checked
 * again under the full limit.
 */
export const CPU_SECONDS_WHEN_SHRINKING_A_HANG: Partial<Record<Phase, number>> = {compiler: 1, subject: 4};
/** For a process that waits without working. */
export const STALL_SECONDS = 60;
export const MAX_HEAP_MEGABYTES = 1024;
export const MAX_RESIDENT_BYTES = 2 * 1024 ** 3;
