/** Gives jsdom the calls that apps make and it lacks, as a browser with no layout would answer. A browser keeps its own. */
export function fillBrowserGaps(): void {
  fill(Element.prototype, {
    scrollIntoView() {},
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
    structuredClone: (value: unknown) => clone(value, new Map()),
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

// Node's own would give objects of another realm, which fail `instanceof`.
function clone(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date) return new Date(value.getTime());
  if (copies.has(value)) return copies.get(value);
  const copy = value instanceof Map ? new Map() : value instanceof Set ? new Set() : Array.isArray(value) ? [] : {};
  copies.set(value, copy);
  if (copy instanceof Map)
    (value as typeof copy).forEach((item, key) => copy.set(clone(key, copies), clone(item, copies)));
  if (copy instanceof Set) (value as typeof copy).forEach(item => copy.add(clone(item, copies)));
  for (const [key, item] of Object.entries(value)) Reflect.set(copy, key, clone(item, copies));
  return copy;
}
