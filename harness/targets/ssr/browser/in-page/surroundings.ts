import {override} from '../../../../execution/in-page/globals.js';
import type {Watcher} from './watcher.js';

let mayReset: (form: HTMLFormElement) => boolean = () => false;

/** A click on a button may submit a form or follow a link. React's handlers have run by the time that these do. */
export function stayOnPage(): void {
  // Added as each event sets out, to come after React's inline script, which passes over a submission that was prevented.
  const prevent = (event: Event): void => event.preventDefault();
  const preventLast = (): void => {
    window.removeEventListener('submit', prevent);
    window.addEventListener('submit', prevent);
  };
  window.addEventListener('submit', preventLast, true);
  window.addEventListener('reset', event => mayReset(event.target as HTMLFormElement) || event.preventDefault());
  window.addEventListener('click', event => {
    for (let node = event.target as Element | null; node; node = node.parentElement) {
      if (node.localName === 'a') event.preventDefault();
    }
  });
}

/**
 * While a schedule runs no form resets, since React may replay a submission at any later time. Nor does a form with a
 * controlled select: a reset goes back to the `selected` attribute, which only the server writes for it.
 */
export async function whileFormsReset(watcher: Watcher, work: () => Promise<void>): Promise<void> {
  const isControlled = (select: Element): boolean => watcher.commit?.byNode.get(select)?.props['value'] !== undefined;
  mayReset = form => ![...form.getElementsByTagName('select')].some(isControlled);
  try {
    await work();
  } finally {
    mayReset = () => false;
  }
}

/** View transitions and images run on the browser's own clock. Without them, React changes the page at once. */
export function withoutLayout(): void {
  override(Document.prototype, {startViewTransition: undefined});
  override(HTMLImageElement.prototype, {decode: undefined, complete: true});
  for (const {prototype} of [Element, Range])
    override(prototype, {getBoundingClientRect: () => new DOMRect(), getClientRects: () => []});
}
