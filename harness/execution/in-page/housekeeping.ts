import {override} from './globals.js';
import {watchGlobals} from './pristine.js';

/** Lets one window serve case after case, since a new one costs more than a whole check. Targets add their own DOM's part. */
export class Housekeeping {
  /** Whether the globals and `shared` are as they were at first. It puts back what it can. */
  protected readonly areGlobalsPristine: () => boolean;
  private readonly removers: (() => void)[] = [];

  /** `lasting` are the event targets that outlive a case, and `shared` the objects that all cases see. */
  constructor(lasting: EventTarget[], shared: object[]) {
    const {addEventListener, removeEventListener} = EventTarget.prototype;
    for (const target of lasting) {
      override(target, {
        addEventListener: (...args: Parameters<EventTarget['addEventListener']>) => {
          this.removers.push(() => removeEventListener.apply(target, args));
          addEventListener.apply(target, args);
        },
      });
    }
    this.areGlobalsPristine = watchGlobals(shared);
  }

  protected removeListeners(): void {
    for (const remove of this.removers.splice(0)) remove();
  }
}
