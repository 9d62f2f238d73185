import {Housekeeping} from '../../../execution/in-page/housekeeping.js';
import {limitLoops} from '../../../execution/in-page/loops.js';

/** Keeps what one run does to the page from reaching the next. */
export class ReusedContainer extends Housekeeping {
  private readonly handlerNames = Object.keys(window).filter(name => name.startsWith('on'));
  private readonly address = location.href;

  constructor(
    private readonly container: HTMLElement,
    shared: object[],
  ) {
    // This defines the global that guarded loops call. Defined later, it would count as a case's change to the globals.
    limitLoops({freeTurns: Infinity, maxTurns: Infinity, maxMilliseconds: Infinity});
    super([window, document, document.documentElement], shared);
  }

  prepare(): void {
    const body = document.createElement('body');
    body.append(this.container);
    document.body.replaceWith(body);
  }

  /** Undoes what is cheap to undo. False when anything else is left. */
  tidy(): boolean {
    if (!this.areGlobalsPristine()) return false;
    this.removeListeners();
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
      window.name + window.status === '' &&
      this.handlerNames.every(name => Reflect.get(window, name) == null)
    );
  }
}
