import {spawn} from 'node:child_process';
import {closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {setTimeout as delay} from 'node:timers/promises';
import {stripVTControlCharacters} from 'node:util';
import {firstLineOf, InputError} from '../../../case/errors.js';
import {hashOf} from '../../../case/hash.js';
import {argumentsFor, type TestCommand} from './command.js';
import {writeHookFiles} from './hook-files.js';
import {LineReader} from './line-reader.js';
import {type Pace, PLAN_VARIABLE, type RunPlan, type SuiteEvent, type TestEvent} from './protocol.js';

const POLL_MILLISECONDS = 200;
/** A run is ended once it has said nothing for this many times the first run's longest silence. */
const SILENCE = {factor: 4, leastSeconds: 20, firstRunSeconds: 900};
const SHOWN_OUTPUT_LINES = 30;

export interface RunRequest extends Pick<RunPlan, 'files' | 'isSlowed' | 'isShifted'> {
  /** Compiled text by module. Absent on the plain side. */
  compiled?: Record<string, string>;
}

export interface RunResult {
  /** By `keyOf`. */
  tests: Map<string, TestEvent>;
  /** The error of each test file that does not load. */
  broken: Map<string, string>;
  planned: Set<string>;
  /** False when the runner did not get as far as looking for tests. */
  hasStarted: boolean;
  /** The files that Vitest has seen to their end. */
  done: Set<string>;
  /** The last lines that the runner printed. */
  output: string;
}

interface SuiteOwner {
  /** A throw ends the run. */
  onEvent(event: SuiteEvent): void;
  /** What to add to the runner's environment. */
  variables(): Record<string, string>;
  signal?: AbortSignal;
}

/** The signal came. */
export class Interrupted extends Error {}

export function keyOf({file, id}: TestEvent): string {
  return `${file} ${id}`;
}

/** The project's test suite, run by the project's own runner in a process of its own. */
export class Suite {
  runs = 0;
  private readonly scratch = mkdtempSync(path.join(tmpdir(), 'lockstep-tests-'));
  private readonly hooksFolder: string;
  private silenceSeconds: number | undefined;
  private isCareful: boolean;

  constructor(
    private readonly command: TestCommand,
    private readonly root: string,
    private readonly owner: SuiteOwner,
  ) {
    // Jest's tests report each step themselves.
    this.isCareful = command.runner === 'jest';
    this.hooksFolder = writeHookFiles(root, this.scratch);
  }

  async run(request: RunRequest): Promise<RunResult> {
    const result: RunResult = {
      tests: new Map(),
      broken: new Map(),
      planned: new Set(),
      done: new Set(),
      hasStarted: false,
      output: '',
    };
    for (let {files} = request; files?.length !== 0;) {
      const {wasKilled, output} = await this.runOnce({...request, files, isCareful: this.isCareful}, event =>
        collect(result, event),
      );
      result.output = output;
      const wasCut = wasKilled || [...result.tests.values()].some(({outcome}) => outcome === 'started');
      files = wasCut ? this.filesToRunAgain(result, files?.length ?? result.planned.size) : [];
    }
    // Only the plain side has counters. Both sides would then run the same code, and every test would be the same.
    if (request.compiled && [...result.tests.values()].some(({trace}) => trace?.covered.length)) {
      throw new InputError(
        `--tests: nothing was compiled, since a cache of ${this.command.label} served the uncompiled modules; turn it off for this run`,
      );
    }
    return result;
  }

  close(): void {
    rmSync(this.scratch, {recursive: true, force: true});
  }

  /** After a test that never ended, or that took its process with it. `tried` is the number of files in that run. */
  private filesToRunAgain({tests, broken, planned, done}: RunResult, tried: number): string[] {
    if (!this.isCareful) {
      // Vitest's last reports were lost, so the test that it names need not be the one.
      this.isCareful = true;
      for (const [key, {file}] of tests) if (!done.has(file)) tests.delete(key);
      return [...planned].filter(file => !done.has(file));
    }
    const begun = new Set([...done, ...broken.keys(), ...[...tests.values()].map(({file}) => file)]);
    const rest = [...planned].filter(file => !begun.has(file));
    return rest.length < tried ? rest : [];
  }

  private async runOnce(
    request: RunRequest & Pace,
    onEvent: (event: SuiteEvent) => void,
  ): Promise<{wasKilled: boolean; output: string}> {
    if (this.owner.signal?.aborted) throw new Interrupted();
    this.runs++;
    const [planFile, eventsFile, outputFile] = ['plan.json', 'events', 'output'].map(name =>
      path.join(this.scratch, name),
    ) as [string, string, string];
    const compiled = request.compiled && this.store(request.compiled);
    const plan: RunPlan = {...request, compiled, root: this.root, hooksFolder: this.hooksFolder, eventsFile};
    writeFileSync(planFile, JSON.stringify(plan));
    const events = new LineReader(eventsFile);
    const output = openSync(outputFile, 'w');
    const child = spawn(process.execPath, argumentsFor(this.command, plan), {
      cwd: this.root,
      // With CI set, no runner watches for changes or writes a snapshot.
      env: {
        ...withoutOuterRunner(process.env),
        ...this.owner.variables(),
        ...this.command.environment,
        CI: 'true',
        [PLAN_VARIABLE]: planFile,
      },
      stdio: ['ignore', output, output],
      detached: process.platform !== 'win32',
    });
    const ended = new Promise<true>((resolve, reject) => {
      child.on('exit', () => resolve(true));
      child.on('error', error => reject(new InputError(`${this.command.label} does not start: ${firstLineOf(error)}`)));
    });
    try {
      const wasKilled = await this.listen(
        ended,
        () => events.read().map(line => JSON.parse(line) as SuiteEvent),
        onEvent,
      );
      const lines = stripVTControlCharacters(readFileSync(outputFile, 'utf8')).trim().split('\n');
      return {wasKilled, output: lines.slice(-SHOWN_OUTPUT_LINES).join('\n')};
    } finally {
      // Its workers too, and any server that a test left running.
      if (child.pid !== undefined) killGroup(child.pid);
      events.close();
      closeSync(output);
    }
  }

  /** Passes events on until the run ends. True when it fell silent instead. */
  private async listen(
    ended: Promise<true>,
    read: () => SuiteEvent[],
    onEvent: (event: SuiteEvent) => void,
  ): Promise<boolean> {
    let [silence, longest] = [0, 0];
    for (let hasEnded = false; !hasEnded;) {
      hasEnded = await Promise.race([ended, delay(POLL_MILLISECONDS, false)]);
      if (this.owner.signal?.aborted) throw new Interrupted();
      const events = read();
      for (const event of events) for (const listener of [onEvent, this.owner.onEvent]) listener(event);
      // Counted in polls, so that time in which this machine slept, or we compiled, is no silence.
      silence = events.length > 0 ? 0 : silence + POLL_MILLISECONDS / 1000;
      longest = Math.max(longest, silence);
      if (silence > (this.silenceSeconds ?? SILENCE.firstRunSeconds)) return true;
    }
    this.silenceSeconds ??= Math.max(SILENCE.leastSeconds, SILENCE.factor * longest);
    return false;
  }

  /** Puts each text in a file, and gives these in its place. */
  private store(texts: Record<string, string>): Record<string, string> {
    const entries = Object.entries(texts).map(([module, text]) => {
      const file = path.join(this.scratch, hashOf(text, 24));
      if (!existsSync(file)) writeFileSync(file, text);
      return [module, file];
    });
    return Object.fromEntries(entries);
  }
}

function collect(result: RunResult, event: SuiteEvent): void {
  const {tests, broken, planned} = result;
  if (event.kind === 'done') result.done.add(event.file);
  if (event.kind === 'ready') result.hasStarted = true;
  if (event.kind === 'test') tests.set(keyOf(event), event);
  if (event.kind === 'broken' && !broken.has(event.file)) broken.set(event.file, event.error);
  if (event.kind === 'planned') planned.add(event.file);
}

/** We may have been started by a test ourselves. */
function withoutOuterRunner(environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(environment).filter(
      ([name]) => !/^(?:VITEST(?:_(?:MODE|POOL_ID|WORKER_ID))?|JEST_WORKER_ID)$/.test(name),
    ),
  );
}

function killGroup(pid: number): void {
  try {
    process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
  } catch {
    // It has ended, and left nothing behind.
  }
}
