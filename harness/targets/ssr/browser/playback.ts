import type {Script} from '../../../execution/script.js';
import {type HydrateStep, isServerStep, isUserStep, type RenderPlan, type PlannedStep} from '../plan.js';
import type {RecordedResponse} from '../server/types.js';
import {Network} from './network.js';
import type {Tab} from './tab.js';
import type {ClientApp, Hydration, PageError, PageState, Site, Violation} from './types.js';

const DOCTYPE = '<!DOCTYPE html>';
const HOLDS = {
  'hold timers': {holdsTimers: true},
  'run timers': {holdsTimers: false},
  'hold styles': {holdsStyles: true},
  'load styles': {holdsStyles: false},
};

/** What one page showed. */
export interface Visit {
  /** The page once its inline scripts had run. Missing when hydration or the user came sooner. */
  parsed?: PageState;
  scriptErrors: PageError[];
  violations: Violation[];
  hydration?: Hydration;
}

/** What stands before and after React's output in the response. */
export function frameOf({isDocument}: Site): [Buffer, Buffer] {
  const [before, after] = isDocument ? ['', ''] : ['<html><head></head><body><div id="root">', '</div></body></html>'];
  return [Buffer.from(DOCTYPE + before), Buffer.from(after)];
}

/** Plays one recorded response into a tab, with the plan's client steps in between. */
export class Playback {
  private readonly network: Network;
  private readonly supplied: string[] = [];
  private parsed?: PageState;
  private waiting?: HydrateStep;
  private hydrating = false;
  private isTouched = false;
  /** Whether each `update` that came before there was a root is a transition. */
  private readonly earlyUpdates: boolean[] = [];
  private ended = false;

  constructor(
    private readonly tab: Tab,
    private readonly site: ClientApp,
    private readonly react: Script[],
    recording: RecordedResponse,
    private readonly hoverable: string[],
  ) {
    this.network = new Network(recording);
  }

  async play({steps}: RenderPlan): Promise<Visit> {
    const {tab, site} = this;
    await tab.navigate();
    await tab.write(frameOf(site)[0]);
    for (const [index, step] of steps.entries()) {
      await this.perform(step);
      // What the user does straight after `hydrate` comes before React has done any work.
      if (step.kind === 'hydrate' && isUserStep(steps[index + 1] ?? step)) continue;
      await tab.call('idle');
      for (const transition of this.hydrating ? this.earlyUpdates.splice(0) : []) {
        await tab.call('update', transition);
        await tab.call('idle');
      }
      if (step.kind === 'finish' && !this.hydrating && !this.isTouched) this.parsed = await tab.call('look', site);
    }
    const hydration = this.hydrating ? await this.finishHydration() : undefined;
    return {parsed: this.parsed, hydration, ...(await tab.call('faults'))};
  }

  private async perform(step: PlannedStep): Promise<void> {
    switch (step.kind) {
      case 'hold timers':
      case 'run timers':
      case 'hold styles':
      case 'load styles':
        return this.tab.call('hold', HOLDS[step.kind]);
      case 'chunks':
        return void (this.network.pieceLength = step.bytes);
      case 'cut':
        return void (this.network.cutAt = step.bytes);
      case 'hydrate':
        this.waiting = step;
        return this.hydrateIfDue();
      case 'supply':
        this.supplied.push(...step.keys);
        return this.tab.call('supply', step.keys);
      case 'update':
        return this.hydrating ? this.tab.call('update', step.transition) : void this.earlyUpdates.push(step.transition);
      case 'hide tab':
        return this.tab.call('hideTab');
      case 'normalize':
        // Later it would take away texts that React holds, which no page may do.
        return this.hydrating ? undefined : this.tab.call('normalize');
      case 'finish':
        this.network.cutAt = Infinity;
        await this.receive();
        return this.tab.call('hold', {holdsTimers: false, holdsStyles: false});
      default:
        if (isServerStep(step)) await this.receive();
        else if (isUserStep(step) && (await this.tab.call('act', step, this.hoverable))) this.isTouched = true;
    }
  }

  private async receive(): Promise<void> {
    let isFirst = true;
    for (const piece of this.network.next()) {
      if (!isFirst) await this.tab.call('idle');
      isFirst = false;
      await this.tab.write(piece);
    }
    if (this.network.hasEnded && !this.ended) {
      this.ended = true;
      if (!this.network.isDisconnected) await this.tab.write(frameOf(this.site)[1]);
      await this.tab.end();
    }
    await this.hydrateIfDue();
  }

  private async hydrateIfDue(): Promise<void> {
    if (!this.waiting || this.hydrating || !this.network.hasShellArrived) return;
    this.hydrating = true;
    await this.tab.load(this.react);
    await this.tab.call('hydrate', this.site, this.waiting);
    if (this.supplied.length > 0) await this.tab.call('supply', this.supplied);
  }

  private async finishHydration(): Promise<Hydration> {
    const late = this.waiting?.data === 'late' ? this.site.entry.keys.filter(key => !this.supplied.includes(key)) : [];
    for (const key of late) {
      await this.tab.call('supply', [key]);
      await this.tab.call('idle');
    }
    return this.tab.call('finishHydration', this.site);
  }
}
