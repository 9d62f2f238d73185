import {override} from '../../../execution/in-page/globals.js';
import {limitLoops} from '../../../execution/in-page/loops.js';
import {watchGlobals} from '../../../execution/in-page/pristine.js';

/** Keeps what one run does to the page from reaching the next. */
export class Housekeeping {
  private readonly removers: (() => void)[] = [];
  private readonly areGlobalsPristine: () => boolean;
  private readonly handlerNames = Object.keys(window).filter(name => name.startsWith('on'));
  private readonly address = location.href;

  constructor(
    private readonly container: HTMLElement,
    shared: object[],
  ) {
    for (const target of [window, document, document.documentElement]) this.trackListeners(target);
    // This defines the global that guarded loops call.
    limitLoops({freeTurns: Infinity, maxTurns: Infinity, maxMilliseconds: Infinity});
    this.areGlobalsPristine = watchGlobals(shared);
  }

  prepare(): void {
    const body = document.createElement('body');
    body.append(this.container);
    document.body.replaceWith(body);
  }

  /** Undoes what is cheap to undo. False when anything else is left. */
  tidy(): boolean {
    if (!this.areGlobalsPristine()) return false;
    for (const remove of this.removers.splice(0)) remove();
    const root = document.documentElement;
    const isBlank = (element: Element | null): boolean => element?.firstChild === null && !element.hasAttributes();
    return (
      root?.childNodes.length === 2 &&
      !root.hasAttributes() &&
      isBlank(document.head) &&
      isBlank(this.container) &&
      localStorage.length + sessionStorage.length === 0 &&
      document.cookie === '' &&
      location.href === this.address &&
      history.state === null &&
      this.handlerNames.every(name => Reflect.get(window, name) == null)
    );
  }

  private trackListeners(target: EventTarget): void {
    const {addEventListener, removeEventListener} = EventTarget.prototype;
    override(target, {
      addEventListener: (...args: Parameters<EventTarget['addEventListener']>) => {
        this.removers.push(() => removeEventListener.apply(target, args));
        addEventListener.apply(target, args);
      },
    });
  }
}
