import type {EarlyClick} from '../types.js';
import {shownButtons, shownElements} from './walk.js';

/** React 19.1 writes a set of bits, in which 4 stands for the head. */
const HEAD_MARKER = /^(?:head|[4-7])$/;

const madeByScript = new WeakSet<Element>();

/** From now on, remembers which elements came from a script and not from the parser. */
export function watchElementCreation(): void {
  for (const name of ['createElement', 'createElementNS'] as const) {
    const create = document[name].bind(document) as (...args: unknown[]) => Element;
    const value = (...args: unknown[]): Element => {
      const element = create(...args);
      madeByScript.add(element);
      return element;
    };
    Object.defineProperty(document, name, {value, configurable: true, writable: true});
  }
}

/** When a boundary around the document renders the `<head>`, React notes that in a comment in the body. If that boundary failed (`$!`), the head is its fallback's, and the client may replace it. */
function isInFallbackHead(element: Element): boolean {
  if (!document.head?.contains(element)) return false;
  const comments = [...(document.body?.childNodes ?? [])].flatMap(node => (node instanceof Comment ? [node.data] : []));
  const marker = comments.findIndex(text => HEAD_MARKER.test(text));
  return comments.slice(0, Math.max(0, marker)).includes('$!');
}

/** Follows the server's elements from the moment at which hydration begins. */
export class ServerNodes {
  private readonly inPlace = shownElements().flatMap(({element, inFallback}) =>
    inFallback || isInFallbackHead(element) ? [] : [element],
  );
  private readonly clicks: {element: Element; reachable: boolean}[] = [];

  noteClick(element: Element, inFallback: boolean): void {
    // React never hydrates the server's fallback, so no handler can hear of this click.
    if (inFallback && !madeByScript.has(element)) return;
    this.clicks.push({element, reachable: !inFallback});
  }

  report(): {lost: string[]; made: string[]; earlyClicks: EarlyClick[]} {
    const buttons = shownButtons().map(({element}) => element);
    return {
      lost: this.inPlace.flatMap(element => (element.isConnected ? [] : [element.localName])),
      made: shownElements().flatMap(({element}) => (madeByScript.has(element) ? [element.localName] : [])),
      earlyClicks: this.clicks.map(({element, reachable}) => ({button: buttons.indexOf(element), reachable})),
    };
  }
}
