import {override} from '../../../../execution/in-page/globals.js';
import {watchRealm} from '../../app/globals.js';

type Listening = [type: string, listener: EventListener, options?: boolean | AddEventListenerOptions];

/** Lets one jsdom window serve page after page, since a new one costs more than a whole check. */
export class Housekeeping {
  private readonly listeners: [EventTarget, ...Listening][] = [];
  private readonly keys = new Map<object, Set<PropertyKey>>();
  private readonly areGlobalsPristine: () => boolean;

  constructor() {
    for (const target of [window, document]) {
      const add = target.addEventListener.bind(target);
      override(target, {
        addEventListener: (...listening: Listening) => {
          this.listeners.push([target, ...listening]);
          add(...listening);
        },
      });
      this.keys.set(target, new Set(Reflect.ownKeys(target)));
    }
    this.areGlobalsPristine = watchRealm();
  }

  /** Leaves a document without any node, and takes away what React and its scripts hung on it and on the window. */
  emptyPage(): void {
    for (const [target, ...listening] of this.listeners.splice(0)) target.removeEventListener(...listening);
    document.replaceChildren();
    // jsdom keeps the sheet of a style that left with its parent, and through it the whole of that page and its React.
    for (const {ownerNode} of Array.from(document.styleSheets)) {
      (ownerNode as Element).setAttribute('type', 'none');
      (ownerNode as Element).append('');
    }
    for (const [target, known] of this.keys) {
      for (const key of Reflect.ownKeys(target)) if (!known.has(key)) Reflect.deleteProperty(target, key);
    }
  }

  isReusable(): boolean {
    this.emptyPage();
    return this.areGlobalsPristine();
  }
}
