import {Housekeeping} from '../../../../execution/in-page/housekeeping.js';
import {defineStackTraceHook} from '../../app/globals.js';

/** Empties a jsdom window for the next page, since jsdom cannot navigate. */
export class ReusedWindow extends Housekeeping {
  private readonly keys = new Map([window, document].map(target => [target, new Set(Reflect.ownKeys(target))]));

  constructor() {
    defineStackTraceHook();
    super([window, document], []);
  }

  /** Leaves a document without any node, and takes away what React and its scripts hung on it and on the window. */
  emptyPage(): void {
    this.removeListeners();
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
