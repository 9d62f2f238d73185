import {firstLineOf} from '../../case/errors.js';
import type {ReactSubject} from '../../subjects/types.js';
import {releaseOf} from '../../subjects/versions.js';
import type {Phase} from '../types.js';
import type {App, Entry} from './app/types.js';
import {Browser} from './browser/browser.js';
import type {LateRender} from './browser/late-render.js';
import type {Visit} from './browser/playback.js';
import type {ClientApp, ClientRender, PageState, Replay} from './browser/types.js';
import {startsADocument} from './document.js';
import {bufferedPlan, lateRenderSteps, passivePlan, type RenderPlan, serverPlan} from './plan.js';
import {hasFailures, htmlOf, isComplete, Server} from './server/server.js';
import type {RecordedResponse} from './server/types.js';

/** Ends the check of a case that is itself at fault (`invalid`), or that this React cannot run (`skipped`). */
export class CannotCheck extends Error {
  constructor(
    readonly verdict: 'invalid' | 'skipped',
    reason: string,
  ) {
    super(reason);
  }
}

export interface PageRendersOptions {
  app: App;
  /** The code that the browser runs, when it is not the server's. */
  clientApp?: App;
  react: ReactSubject;
  chrome?: string;
  enter(phase: Phase): void;
}

/** One page in one build of React. Each render is made when a check first asks for it, and then remembered. */
export class PageRenders {
  readonly server: Server;
  readonly browser: Browser;
  readonly app: App;
  readonly hoists: boolean;
  /** Why checks have left some nodes out. */
  readonly waivers = new Set<string>();
  private readonly known = new Map<string, Promise<unknown>>();
  private described?: Entry;
  private isClosed = false;

  constructor(private readonly options: PageRendersOptions) {
    const {app, react, chrome} = options;
    this.app = app;
    this.server = new Server(react, app.build);
    this.browser = new Browser(react, app.build, chrome);
    this.hoists = !releaseOf(react).startsWith('18.');
  }

  get entry(): Entry {
    if (this.described) return this.described;
    this.options.enter('reference');
    try {
      return (this.described = this.server.describe(this.app));
    } catch (error) {
      throw new CannotCheck('invalid', `it does not load: ${firstLineOf(error)}`);
    }
  }

  buffered(): Promise<RecordedResponse> {
    return this.recording(bufferedPlan(this.entry.keys), 'reference');
  }

  recording(plan: RenderPlan, phase: Phase = 'subject'): Promise<RecordedResponse> {
    return this.once(['recording', serverPlan(plan)], async () => {
      const recording = await this.during(phase, () => this.server.render(this.app, plan));
      if (recording.pageFault) throw new CannotCheck('invalid', recording.pageFault);
      if (recording.unsupported) throw new CannotCheck('skipped', recording.unsupported);
      return recording;
    });
  }

  /** A second render, by the React that made the first. */
  repeated(plan: RenderPlan): Promise<RecordedResponse> {
    return this.once(['repeated', serverPlan(plan)], () =>
      this.during('subject', () => this.server.render(this.app, plan)),
    );
  }

  /** What the browser needs to load the app. Undefined when the server gives no whole page, even if no resource rejects. */
  site(): Promise<ClientApp | undefined> {
    return this.once(['site'], async () => {
      const {app, entry, options} = this;
      let whole = await this.buffered();
      if (hasFailures(whole))
        whole = await this.during('reference', () =>
          this.server.render(app, bufferedPlan(entry.keys), {clientValues: true}),
        );
      if (!isComplete(whole)) return undefined;
      return {app: options.clientApp ?? app, entry, isDocument: startsADocument(htmlOf(whole)), hoists: this.hoists};
    });
  }

  /** Undefined when the server gave no whole response. */
  visit(plan: RenderPlan): Promise<Visit | undefined> {
    return this.once(['visit', plan], async () => {
      const [recording, site] = [await this.recording(plan), await this.site()];
      if (!site || !isComplete(recording)) return undefined;
      const hoverable = plan.steps.some(({kind}) => kind === 'hover') ? (await this.clientRender(site)).hoverable : [];
      const visit = await this.during('subject', () => this.browser.visit(site, plan, recording, hoverable));
      if (visit.hydration?.pageFault) throw new CannotCheck('invalid', visit.hydration.pageFault);
      if (visit.parsed) this.known.set(JSON.stringify(['parsed', passivePlan(plan)]), Promise.resolve(visit.parsed));
      return visit;
    });
  }

  /** The page once its inline scripts have run, with no client. */
  parsed(plan: RenderPlan): Promise<PageState | undefined> {
    const passive = passivePlan(plan);
    return this.once(['parsed', passive], async () => (await this.visit(passive))?.parsed);
  }

  clientRender(site: ClientApp, replay: Replay = {actions: []}): Promise<ClientRender> {
    return this.once(['client', replay], async () => {
      const render = await this.during('reference', () => this.browser.render(site, replay));
      if (render.pageFault) throw new CannotCheck('invalid', render.pageFault);
      if (!render.quiet) throw new CannotCheck('invalid', 'the client render never comes to rest');
      if (render.threw !== undefined)
        throw new CannotCheck('invalid', `the client render throws: ${firstLineOf(render.threw)}`);
      // In a hidden tab, content may wait for an animation frame of the page's own.
      if (render.waits && !replay.hidesTab)
        throw new CannotCheck('invalid', 'the client render never gets past a fallback');
      return render;
    });
  }

  /** A client render that gets its data and interactions as the plan's client does. Undefined when that is all at once, and none. */
  async lateRender(site: ClientApp, plan: RenderPlan): Promise<LateRender | undefined> {
    const steps = lateRenderSteps(plan);
    if (!steps) return undefined;
    return this.once(['late', steps], async () => {
      await this.clientRender(site);
      const render = await this.during('subject', () => this.browser.renderLate(site, steps));
      if (render.pageFault) throw new CannotCheck('invalid', render.pageFault);
      return render;
    });
  }

  async close(): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    await this.browser.close();
    await this.server.close();
  }

  /** Says whose code runs during `work`, so that a hang or a crash is blamed on the right side. After a throw the phase stays, for the caller to read. */
  private async during<T>(phase: Phase, work: () => Promise<T>): Promise<T> {
    this.options.enter(phase);
    const result = await work();
    this.options.enter('harness');
    return result;
  }

  private once<T>(key: unknown[], make: () => Promise<T>): Promise<T> {
    const text = JSON.stringify(key);
    if (!this.known.has(text)) this.known.set(text, make());
    return this.known.get(text) as Promise<T>;
  }
}
