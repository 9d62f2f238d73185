import {override} from '../../../../execution/in-page/globals.js';
import {isReactScript} from './react-markup.js';

const madeByScript = new WeakSet<Node>();
const foreign = new WeakSet<Node>();
const leftOver = new WeakSet<Node>();
let runningScript: HTMLScriptElement | undefined;

/** Whether a script made it, and not the parser. */
export function isMadeByScript(node: Node): boolean {
  return madeByScript.has(node);
}

/** Whether an inline script of the page's own made it, as an extension or an advert would. No render has such a node. */
export function isForeign(node: Node): boolean {
  return foreign.has(node);
}

/** When React gives up hydrating the root, it clears the server's HTML but for scripts and styles, which may be someone else's. */
export function noteLeftovers(parent: ParentNode, isReacts: (element: Element) => boolean): void {
  const spared = 'script:not([async]), style:not([data-precedence]), link[rel="stylesheet"]:not([data-precedence])';
  for (const element of parent.querySelectorAll(spared)) if (!isReacts(element)) leftOver.add(element);
}

export function isLeftOver(node: Node): boolean {
  return leftOver.has(node);
}

/** For jsdom, which has no `document.currentScript` for the scripts that we run. */
export function whileRunning(script: HTMLScriptElement, run: () => void): void {
  runningScript = script;
  try {
    run();
  } finally {
    runningScript = undefined;
  }
}

/** From now on, remembers where each element comes from. */
export function watchElementCreation(): void {
  for (const name of ['createElement', 'createElementNS'] as const) {
    const create = document[name].bind(document) as (...args: unknown[]) => Element;
    override(document, {[name]: (...args: unknown[]): Element => note(create(...args))});
  }
  const {insertAdjacentHTML} = Element.prototype;
  override(Element.prototype, {
    insertAdjacentHTML(this: Element, position: InsertPosition, html: string): void {
      const around = (): Element[] => [...this.children, ...(this.parentElement?.children ?? [])];
      const before = new Set(around());
      insertAdjacentHTML.call(this, position, html);
      for (const element of around()) if (!before.has(element)) note(element);
    },
  });
}

function note(element: Element): Element {
  madeByScript.add(element);
  const script = runningScript ?? document.currentScript;
  if (script && !isReactScript(script.textContent ?? '')) foreign.add(element);
  return element;
}
