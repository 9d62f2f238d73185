// Runs in Vitest's main process. A reporter is the one thing that a flag can add which sees every project before it runs.
import path from 'node:path';
import {HOOK_FILES} from '../hook-files.js';
import type {PageTrace, TestEvent} from '../protocol.js';
import {withoutReactRuntimeImport} from '../runtime-import.js';
import {checkTransformed, plan, rewrite, send} from './rewrite.js';

// What we use of Vitest, which is the same from version 1 on but for the names marked.
interface PluginContainer {
  transform(code: string, id: string, ...rest: unknown[]): Promise<{code: string} | null>;
}

interface Server {
  config: {server: {fs: {allow: string[]}}};
  /** Vite 6 and later. */
  environments?: Record<string, {pluginContainer: PluginContainer}>;
  pluginContainer: PluginContainer;
}

interface Config {
  setupFiles: string[];
  bail?: number;
  browser?: {enabled?: boolean; screenshotFailures?: boolean};
  deps?: {optimizer?: Record<string, {enabled?: boolean; include?: string[]} | undefined>};
  sequence: {seed?: number; setupFiles?: string};
}

interface Project {
  config: Config;
  /** `server` before Vitest 3. */
  vite?: Server;
  server: Server;
  browser?: {vite?: Server};
  provide(key: string, value: unknown): void;
}

interface Task {
  id: string;
  type: string;
  name: string;
  suite?: Task;
  file?: Task;
  filepath?: string;
  projectName?: string;
  meta: {lockstep?: PageTrace};
  result?: {state: string; startTime?: number; duration?: number; errors?: {name?: string; message?: string}[]};
}

interface Vitest {
  config: Config;
  projects: Project[];
  /** Vitest 4 and later. */
  _fsCache?: {defineCacheKeyGenerator?(generator: () => false): void};
  state: {idMap: Map<string, Task>};
}

const OUTCOMES: Record<string, TestEvent['outcome']> = {run: 'started', pass: 'passed', fail: 'failed'};

export class Reporter {
  private vitest: Vitest | undefined;
  private readonly containers = new WeakSet<PluginContainer>();
  private readonly sent = new Map<string, string>();

  onInit(vitest: Vitest): void {
    this.vitest = vitest;
    send({kind: 'ready'});
    // This cache goes by the text on disk, so it would serve one side's modules to the other. Vitest 5 has a flag for it.
    vitest._fsCache?.defineCacheKeyGenerator?.(() => false);
    for (const config of [vitest.config, ...vitest.projects.map(project => project.config)]) {
      // Tests that are shuffled must come in the same order on both sides, and our set-up must come before React loads.
      Object.assign(config.sequence, {seed: 1, setupFiles: 'list'});
      config.bail = 0;
      if (config.browser) config.browser.screenshotFailures = false;
    }
    for (const project of vitest.projects) {
      project.config.setupFiles = [path.join(plan.hooksFolder, HOOK_FILES.vitestSetup), ...project.config.setupFiles];
      project.provide('lockstep', {isSlowed: plan.isSlowed, isCareful: plan.isCareful});
      this.intercept(project.vite ?? project.server, project.config);
      this.onBrowserInit(project);
    }
  }

  onBrowserInit({browser, config}: Project): void {
    if (browser?.vite) this.intercept(browser.vite, config);
  }

  /** Before Vitest 3. */
  onPathsCollected(files: string[] = []): void {
    for (const file of files) send({kind: 'planned', file: path.resolve(file)});
  }

  onTestRunStart(specifications: {moduleId: string}[]): void {
    this.onPathsCollected(specifications.map(({moduleId}) => moduleId));
  }

  onCollected(files: Task[] = []): void {
    for (const file of files) this.report(file);
  }

  onTaskUpdate(updates: [id: string][]): void {
    for (const [id] of updates) this.report(this.vitest?.state.idMap.get(id));
  }

  private report(task: Task | undefined): void {
    if (!task?.result) return;
    // A test counts as passed while its `afterEach` hooks still run. It gets its duration when all is over.
    const isEarly = task.type !== 'suite' && task.result.state in OUTCOMES && task.result.duration === undefined;
    const state = isEarly && task.result.startTime !== undefined ? 'run' : task.result.state;
    if (this.sent.get(task.id) === state) return;
    this.sent.set(task.id, state);
    const {filepath = '', projectName} = task.file ?? task;
    const file = path.resolve(filepath);
    const [first] = task.result.errors ?? [];
    const error = first && `${first.name ?? 'Error'}: ${first.message}`;
    if (task.filepath !== undefined && state !== 'run' && state !== 'queued') send({kind: 'done', file});
    if (task.type === 'suite') return error === undefined ? undefined : send({kind: 'broken', file, error});
    const outcome = OUTCOMES[state] ?? 'skipped';
    const project = projectName || undefined;
    send({kind: 'test', file, id: task.id, project, titles: titlesOf(task), outcome, error, trace: task.meta.lockstep});
    delete task.meta.lockstep;
  }

  /** Hands the project's plugins our text of each module. A plugin of ours could not be added to every project. */
  private intercept(server: Server, {browser, deps}: Config): void {
    const bundlesAhead =
      browser?.enabled || Object.values(deps?.optimizer ?? {}).some(each => each?.enabled && each.include?.length);
    // Where node_modules is a link, our files lie outside what Vite would serve.
    server.config.server.fs.allow.push(plan.hooksFolder.replaceAll(path.sep, '/'));
    const owners = server.environments ? Object.values(server.environments) : [server];
    for (const {pluginContainer: container} of owners) {
      if (this.containers.has(container)) continue;
      this.containers.add(container);
      const transform = container.transform.bind(container);
      container.transform = async (source, id, ...rest) => {
        // With `?raw` or the like, the text is no longer the module's.
        const file = path.normalize(id.replace(/\?(?!.*\b(?:raw|url|inline|worker|sharedworker)\b).*$/, ''));
        const text = rewrite(source, file);
        const result = await transform(
          bundlesAhead && text !== source ? withoutReactRuntimeImport(text) : text,
          id,
          ...rest,
        );
        checkTransformed(source, result?.code, file);
        return result;
      };
    }
  }
}

function titlesOf({suite, name}: Task): string[] {
  return suite && suite.filepath === undefined && suite.id !== '' ? [...titlesOf(suite), name] : [name];
}
