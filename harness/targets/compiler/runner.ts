import type {Build} from '../../case/types.js';
import {librarySpecifiers, reactScripts} from '../../execution/library.js';
import type {ModuleGraph} from '../../execution/modules/graph.js';
import {bundleScript, openPage, type Page, PageLost, type Script} from '../../execution/page.js';
import {IdleCache} from '../../execution/idle-cache.js';
import type {CheckSettings} from '../types.js';
import type {Run, RunResult} from './trace.js';

const ALWAYS_LOADED = ['react', 'react-dom', 'react-dom/client', 'react/jsx-runtime', 'react/compiler-runtime'];
/** Bounds whatever a page accumulates that no check sees. */
const MAX_RUNS_PER_PAGE = 2000;

interface OpenPage {
  page: Page;
  scripts: Set<Script>;
  runs: number;
  close(): Promise<void>;
}

export interface RunnerOptions {
  settings: CheckSettings;
  build: Build;
  /** The bundle whose `play` performs a run. */
  driver: string;
  /** Scripts to evaluate before it. A page with any serves one run only. */
  extras?: Script[];
  /** Modules of React that the driver needs beyond the usual. */
  library?: string[];
}

const idlePages = new IdleCache<OpenPage>();

/** Performs runs in a page. A page is kept for the next run, of any case, as long as nothing was left behind in it. */
export class Runner {
  private isolated: boolean;
  private readonly key: string;

  constructor(private readonly options: RunnerOptions) {
    const {settings, build, driver, extras = []} = options;
    this.isolated = extras.length > 0 || settings.closesChrome === true;
    this.key = JSON.stringify([settings.subjects.react, settings.chrome, build, driver]);
  }

  /** Gives every further run a new page. */
  isolate(): void {
    this.isolated = true;
  }

  /** Libraries leave more behind than a page can be checked for. */
  isolateIfImporting(graph: ModuleGraph): void {
    if (Object.keys(graph.modules).length > 1) this.isolate();
  }

  /** `more` are scripts that only define modules, so the page may be kept. */
  async run<DriverRun extends Run>(run: DriverRun, more: Script[] = []): Promise<RunResult> {
    const open = (this.isolated ? undefined : idlePages.take(this.key)) ?? (await this.open());
    let reusable = false;
    try {
      await this.prepare(open, run, more);
      const result = await open.page.call<RunResult>('play', run);
      reusable = result.reusable && !this.isolated && ++open.runs < MAX_RUNS_PER_PAGE;
      return result;
    } catch (error) {
      if (error instanceof PageLost) return lostRun(error.message);
      throw error;
    } finally {
      await (reusable ? idlePages.put(this.key, open) : open.close());
    }
  }

  private async open(): Promise<OpenPage> {
    const page = await openPage(this.options.settings.chrome);
    return {page, scripts: new Set(), runs: 0, close: () => page.close()};
  }

  private async prepare({page, scripts}: OpenPage, run: Run, more: Script[]): Promise<void> {
    const {settings, build, driver, extras = [], library = []} = this.options;
    const specifiers = [...ALWAYS_LOADED, ...library, ...librarySpecifiers(run.graph)];
    for (const script of [
      ...(page.dom === 'jsdom' ? [bundleScript('harness/execution/jsdom-gaps.page.js')] : []),
      ...reactScripts(settings.subjects.react, build, specifiers),
      ...extras,
      ...more,
      bundleScript(driver),
    ]) {
      if (!scripts.has(script)) await page.evaluate(script);
      scripts.add(script);
    }
  }
}

function lostRun(halted: string): RunResult {
  const steps = [{label: 'the run', check: 'render', dom: '[]', errors: [], logs: [], halted}];
  return {trace: {steps, effectLogs: [], lateLogs: [], lateErrors: []}, loopTurns: 0, renders: 0, reusable: false};
}
