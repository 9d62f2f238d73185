import type {Build} from '../case/types.js';
import {librarySpecifiers, reactScripts} from '../runtime/library.js';
import type {ModuleGraph} from '../runtime/modules/graph.js';
import {bundleScript, openPage, type Page, PageLost, type Script} from '../runtime/page.js';
import type {CheckSettings} from '../target.js';
import type {Run, RunResult} from './trace.js';

const ALWAYS_LOADED = ['react', 'react-dom', 'react-dom/client', 'react/jsx-runtime', 'react/compiler-runtime'];
const MAX_IDLE_PAGES = 6;
/** Bounds whatever a page accumulates that no check sees. */
const MAX_RUNS_PER_PAGE = 2000;

interface OpenPage {
  page: Page;
  scripts: Set<Script>;
  runs: number;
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

const idlePages = new Map<string, OpenPage>();

/** Performs runs in a page. A page is kept for the next run, of any case, as long as nothing was left behind in it. */
export class Runner {
  private isolated: boolean;
  private readonly key: string;

  constructor(private readonly options: RunnerOptions) {
    const {settings, build, driver, extras = []} = options;
    this.isolated = extras.length > 0;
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

  async run<DriverRun extends Run>(run: DriverRun): Promise<RunResult> {
    const open = this.takeIdle() ?? {page: await openPage(this.options.settings.chrome), scripts: new Set(), runs: 0};
    let reusable = false;
    try {
      await this.prepare(open, run);
      const result = await open.page.call<RunResult>('play', run);
      reusable = result.reusable && !this.isolated && ++open.runs < MAX_RUNS_PER_PAGE;
      return result;
    } catch (error) {
      if (error instanceof PageLost) return lostRun(error.message);
      throw error;
    } finally {
      await (reusable ? keep(this.key, open) : open.page.close());
    }
  }

  private takeIdle(): OpenPage | undefined {
    const open = this.isolated ? undefined : idlePages.get(this.key);
    if (open) idlePages.delete(this.key);
    return open;
  }

  private async prepare({page, scripts}: OpenPage, run: Run): Promise<void> {
    const {settings, build, driver, extras = [], library = []} = this.options;
    const specifiers = [...ALWAYS_LOADED, ...library, ...librarySpecifiers(run.graph)];
    for (const script of [
      ...reactScripts(settings.subjects.react, build, specifiers),
      ...extras,
      bundleScript(driver),
    ]) {
      if (!scripts.has(script)) await page.evaluate(script);
      scripts.add(script);
    }
  }
}

async function keep(key: string, open: OpenPage): Promise<void> {
  const [oldest] = idlePages.size >= MAX_IDLE_PAGES ? idlePages.keys() : [];
  const displacedKey = idlePages.has(key) ? key : (oldest ?? key);
  const displaced = idlePages.get(displacedKey);
  idlePages.delete(displacedKey);
  idlePages.set(key, open);
  await displaced?.page.close();
}

function lostRun(halted: string): RunResult {
  const steps = [{label: 'the run', check: 'render', dom: '[]', errors: [], logs: [], halted}];
  return {trace: {steps, effectLogs: [], lateLogs: [], lateErrors: []}, loopTurns: 0, renders: 0, reusable: false};
}
