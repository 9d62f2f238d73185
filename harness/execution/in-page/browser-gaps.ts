import {reportUncaught} from './globals.js';

/** Gives jsdom the calls that apps make and it lacks, as a browser with no layout would answer. */
export function fillBrowserGaps(): void {
  fill(Element.prototype, {
    scrollIntoView() {},
    scroll() {},
    scrollTo() {},
    scrollBy() {},
    setPointerCapture() {},
    releasePointerCapture() {},
    hasPointerCapture: () => false,
    checkVisibility: () => true,
    getAnimations: () => [],
  });
  fill(HTMLElement.prototype, {showPopover() {}, hidePopover() {}});
  fill(HTMLDialogElement.prototype, {show: openDialog, showModal: openDialog, close: closeDialog});
  fill(Range.prototype, {getBoundingClientRect: () => new DOMRect(), getClientRects: () => []});
  fill(Document.prototype, {elementFromPoint: () => null, execCommand: () => false});
  fill(URL, {createObjectURL: () => 'blob:lockstep', revokeObjectURL() {}});
  fill(globalThis, {
    CSS: {supports: () => false, escape: (text: string) => text.replace(/^\d|[^\w-]/g, hexEscape)},
    opener: null,
    isSecureContext: true,
    find: () => false,
    reportError: reportUncaught,
  });
  fill(performance, {mark() {}, measure() {}, clearMarks() {}, clearMeasures() {}, getEntriesByName: () => []});
  // The names under which lowered `using` declarations look for their methods.
  fill(Symbol, {dispose: Symbol.for('Symbol.dispose'), asyncDispose: Symbol.for('Symbol.asyncDispose')});
  defineWindowAccessors();
  defineInnerText();
}

/** With no layout, the text that shows is all the text. */
function defineInnerText(): void {
  const textContent = Object.getOwnPropertyDescriptor(Node.prototype, 'textContent');
  if (textContent && !('innerText' in HTMLElement.prototype))
    Object.defineProperty(HTMLElement.prototype, 'innerText', textContent);
}

/**
 * Compiled code that has lost the declaration of a `name` assigns to the window's. A browser turns the value into a
 * string, which is how that bug shows there. jsdom would keep the value as it is.
 */
function defineWindowAccessors(): void {
  let name = '';
  Object.defineProperties(globalThis, {
    name: {
      get: () => name,
      set(value) {
        name = `${value}`;
      },
      enumerable: true,
      configurable: true,
    },
    closed: {get: () => false, enumerable: true, configurable: true},
  });
}

function fill(target: object, values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values)) {
    if (!(name in target)) Object.defineProperty(target, name, {value, writable: true, configurable: true});
  }
}

function openDialog(this: HTMLDialogElement): void {
  this.open = true;
}

function closeDialog(this: HTMLDialogElement, returnValue?: string): void {
  if (!this.open) return;
  this.open = false;
  if (returnValue !== undefined) this.returnValue = returnValue;
  setTimeout(() => this.dispatchEvent(new Event('close')));
}

function hexEscape(character: string): string {
  return `\\${character.charCodeAt(0).toString(16)} `;
}
