import {fork, type ChildProcess} from 'node:child_process';
import {builtFile} from '../../case/package-root.js';
import type {CheckRequest} from '../../targets/types.js';
import type {Death} from './death.js';
import {MAX_HEAP_MEGABYTES, PHASE_DESCRIPTOR, PRELOAD, type WorkerReply} from './worker-protocol.js';

const KEPT_STDERR = 8192;
const HEAP_FLAGS = [
  `--max-old-space-size=${MAX_HEAP_MEGABYTES}`,
  // A large young generation: compilers make much short-lived garbage.
  '--min-semi-space-size=16',
  '--max-semi-space-size=32',
  // Left alone, V8 lets the heap grow to four times what is alive before it collects.
  '--heap-growing-percent=50',
];
/**
 * Node 20 optimises code so eagerly that its background threads use as much processor time as the checks do, and take it
 * from the other children. Later versions have a middle tier, and no longer this flag.
 */
const OPTIMISER_FLAGS = process.versions.v8.startsWith('11.3.') ? ['--interrupt-budget=600000'] : [];

/** The parent's end of one child process. */
export class Child {
  checks = 0;
  alive = true;
  readonly ended: Promise<void>;
  private readonly process: ChildProcess;
  private letters = '';
  private stderr = '';
  private settle?: (outcome: WorkerReply | Death) => void;

  constructor({preloads = false} = {}) {
    this.process = fork(
      builtFile('harness/execution/processes/worker.js'),
      [String(process.pid), ...(preloads ? [PRELOAD] : [])],
      {
        execArgv: [...HEAP_FLAGS, ...OPTIMISER_FLAGS],
        stdio: ['ignore', 'ignore', 'pipe', 'ipc', 'pipe'],
        serialization: 'advanced',
      },
    );
    this.process.stderr?.on('data', chunk => (this.stderr = (this.stderr + chunk).slice(-KEPT_STDERR)));
    this.process.stdio[PHASE_DESCRIPTOR]?.on('data', chunk => (this.letters = (this.letters + chunk).slice(-4)));
    this.process.on('message', reply => this.settle?.(reply as WorkerReply));
    // A grandchild, such as esbuild's, may hold the pipes open, and `close` waits for them.
    this.process.on('exit', () => setTimeout(() => this.closePipes(), 500).unref());
    this.process.on('error', error => (this.stderr += `\nError: ${error.message}`));
    this.ended = new Promise(resolve => {
      this.process.on('close', (code, signal) => {
        this.alive = false;
        this.settle?.({letters: this.letters, how: signal ?? `exit code ${code}`, stderr: this.stderr});
        resolve();
      });
    });
  }

  run(request: CheckRequest): Promise<WorkerReply | Death> {
    this.checks++;
    this.letters = this.stderr = '';
    return new Promise(resolve => {
      this.settle = resolve;
      this.process.send(request);
    });
  }

  kill(): Promise<void> {
    this.alive = false;
    this.process.kill('SIGKILL');
    this.closePipes();
    return this.ended;
  }

  private closePipes(): void {
    for (const pipe of this.process.stdio) pipe?.destroy();
  }
}
