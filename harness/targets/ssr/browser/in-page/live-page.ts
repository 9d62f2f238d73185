import {MAX_CONTROLS} from '../../limits.js';
import type {Behaviour, Circumstances, PageState, Replay, Site} from '../types.js';
import type {Client} from './client.js';
import {controlsFor, type Gesture, isLocked, perform} from './controls.js';
import type {ErrorLog} from './errors.js';
import type {EventLoop} from './event-loop.js';
import {stateOfPage} from './state.js';
import {whileFormsReset} from './surroundings.js';
import {User} from './user.js';
import {Watcher} from './watcher.js';

/** What is done to every control once the buttons have been clicked. Buttons come again, so that what a click hid comes back. */
const LATER_GESTURES: Gesture[] = ['click', 'toggle', 'type', 'choose', 'hover', 'submit'];
const TYPED = '12';

/** One page, from its first byte until its root is unmounted. */
export class LivePage {
  readonly watcher = new Watcher();
  readonly user = new User(this.watcher, () => this.client !== undefined);
  client?: Client;

  constructor(
    private readonly loop: EventLoop,
    private readonly log: ErrorLog,
  ) {}

  async idle(): Promise<void> {
    await this.loop.idle();
    if (this.loop.holdsStyles) this.watcher.stylesheets.noteReveals(this.loop.unloadedLinks());
    this.watcher.afterStep();
  }

  /** False when the page never runs out of work. */
  async rest(): Promise<boolean> {
    await this.idle();
    return this.loop.comeToRest();
  }

  look(site: Site): PageState {
    return stateOfPage(site, this.watcher.commit);
  }

  update(transition: boolean): void {
    this.user.noteUpdate(transition);
    this.client?.update(transition);
  }

  /** A `hurried` action comes before the work of the one before it is done. */
  async replay({actions}: Replay): Promise<(Circumstances | null)[]> {
    const met: (Circumstances | null)[] = [];
    for (const action of actions) {
      await (action.hurried ? this.loop.microtasks() : this.rest());
      if (action.kind === 'update') this.update(action.transition ?? false);
      met.push(action.kind === 'update' ? {} : (this.user.repeat(action) ?? null));
    }
    await this.rest();
    return met;
  }

  /** Uses the page as it now stands: clicks every button, then works every control and updates the root, then unmounts it. */
  async use(site: Site): Promise<Omit<Behaviour, 'pageFault'>> {
    const {watcher, log} = this;
    const {interactions} = this.user;
    const atRest = await this.lookAtRest(site);
    const clicks = await this.workEach('click');
    const clicked = clicks === 0 ? atRest : await this.lookAtRest(site);
    const errors = log.take();
    watcher.stopFollowingServerNodes();
    const quiet = await this.loop.comeToRest();
    await whileFormsReset(watcher, async () => {
      for (const gesture of LATER_GESTURES) await this.workEach(gesture);
    });
    this.client?.update(false);
    await this.rest();
    const used = await this.lookAtRest(site);
    const excuses = watcher.excuses.all;
    this.client?.unmount();
    await this.rest();
    const moments = {atRest, clicked, used, unmounted: this.look(site)};
    return {...moments, errors, laterErrors: log.take(), quiet, interactions, excuses, mounts: watcher.excuses.mounts};
  }

  private async lookAtRest(site: Site): Promise<PageState> {
    const state = this.look(site);
    this.watcher.atRest();
    if (this.watcher.root?.pendingLanes && (await this.loop.comeToRest())) await this.nudge();
    return state;
  }

  /** React has work that it does not do. If that waits for something, rendering the same element again changes nothing. */
  private async nudge(): Promise<void> {
    const htmlAtRest = async (): Promise<string> => (await this.rest(), document.documentElement?.outerHTML ?? '');
    const before = document.documentElement?.outerHTML ?? '';
    // A page that changes with time tells nothing.
    if ((await htmlAtRest()) !== before) return;
    this.client?.renderAgain();
    if ((await htmlAtRest()) === before) return;
    this.watcher.note([{check: 'invariants', symptom: 'work that is ready waits for another update', detail: ''}]);
  }

  /** Gives how many controls there were. */
  private async workEach(gesture: Gesture): Promise<number> {
    for (let count = 0; count < MAX_CONTROLS; count++) {
      const element = controlsFor(gesture, this.watcher.commit)[count]?.element;
      if (!element) return count;
      if (isLocked(element, gesture)) continue;
      perform(gesture, element, TYPED);
      await this.rest();
    }
    return MAX_CONTROLS;
  }
}
