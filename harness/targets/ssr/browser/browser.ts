import type {Build} from '../../../case/types.js';
import type {Script} from '../../../execution/script.js';
import type {ReactSubject} from '../../../subjects/types.js';
import {scriptsFor} from '../app/library.js';
import type {PlannedStep, RenderPlan} from '../plan.js';
import type {RecordedResponse} from '../server/types.js';
import {IdleCache} from '../../../execution/idle-cache.js';
import {type LateRender, playLateRender} from './late-render.js';
import {frameOf, Playback, type Visit} from './playback.js';
import type {Tab} from './tab.js';
import type {ClientApp, ClientRender, Excuse, Inspection, PageState, Replay} from './types.js';

const idleTabs = new IdleCache<Tab>();

/** Loads pages for one case, in Chromium when `chrome` names its executable. Close it, so that the next case can have its tab. */
export class Browser {
  private readonly key: string;
  private tab?: Tab;

  constructor(
    private readonly react: ReactSubject,
    build: Build,
    private readonly chrome?: string,
  ) {
    // A Chromium page starts from nothing, so one tab serves every React.
    this.key = chrome ?? JSON.stringify([react, build]);
  }

  /** Streams a response into a page, which hydrates if the plan says so. `site.app` need not be the app that was rendered. */
  visit(site: ClientApp, plan: RenderPlan, recording: RecordedResponse, hoverable: string[] = []): Promise<Visit> {
    return this.using(tab => new Playback(tab, site, this.scriptsFor(site), recording, hoverable).play(plan));
  }

  render(site: ClientApp, replay: Replay = {actions: []}): Promise<ClientRender> {
    return this.onBlankPage(site, tab => tab.call('renderOnClient', site, replay));
  }

  renderLate(site: ClientApp, steps: PlannedStep[]): Promise<LateRender> {
    return this.onBlankPage(site, tab => playLateRender(tab, site, steps));
  }

  inspectNesting(site: ClientApp, order: string[]): Promise<Inspection> {
    return this.onBlankPage(site, tab => tab.call('inspectNesting', site, order));
  }

  renderTwice(site: ClientApp): Promise<{states: PageState[]; excuses: Excuse[]}> {
    return this.onBlankPage(site, tab => tab.call('renderTwice', site));
  }

  async close(): Promise<void> {
    const {tab} = this;
    this.tab = undefined;
    if (tab) await ((await tab.isReusable()) ? idleTabs.put(this.key, tab) : tab.close());
  }

  private onBlankPage<T>(site: ClientApp, work: (tab: Tab) => Promise<T>): Promise<T> {
    return this.using(async tab => {
      await tab.navigate();
      await tab.write(Buffer.concat(frameOf(site)));
      await tab.end();
      await tab.load(this.scriptsFor(site));
      return work(tab);
    });
  }

  private async using<T>(work: (tab: Tab) => Promise<T>): Promise<T> {
    const tab = (this.tab ??= await this.takeTab());
    try {
      return await work(tab);
    } catch (error) {
      this.tab = undefined;
      await tab.close();
      throw error;
    }
  }

  private async takeTab(): Promise<Tab> {
    const idle = idleTabs.take(this.key);
    if (idle?.isOpen()) return idle;
    await idle?.close();
    if (this.chrome === undefined) return (await import('./jsdom-tab.js')).JsdomTab.open();
    return (await import('./chromium-tab.js')).ChromiumTab.open(this.chrome);
  }

  private scriptsFor({app}: ClientApp): Script[] {
    return scriptsFor(app, this.react, ['react-dom/client']);
  }
}
