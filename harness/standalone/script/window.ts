import type * as Jsdom from 'jsdom';
import {installed} from './modules.js';

export type PageWindow = Jsdom.DOMWindow & {Function: FunctionConstructor};

/** An empty page. `onError` gets what its scripts and handlers throw. */
export function openWindow(onError: (error: unknown) => void, html = '<!DOCTYPE html>'): PageWindow {
  const {JSDOM, VirtualConsole} = installed<typeof Jsdom>('jsdom');
  const {window} = new JSDOM(html, {
    runScripts: 'outside-only',
    pretendToBeVisual: true,
    url: 'http://localhost/',
    virtualConsole: new VirtualConsole(),
  });
  // React's scheduler needs a way to post a task, and its inline scripts ask about media.
  Object.assign(window, {setImmediate, matchMedia: () => ({matches: true})});
  window.addEventListener('error', event => onError(event.error));
  return window as PageWindow;
}

/** Lets React finish what it has scheduled. */
export async function idle(): Promise<void> {
  for (let turn = 0; turn < 100; turn++)
    await new Promise(resolve => (turn === 50 ? setTimeout(resolve) : setImmediate(resolve)));
}

export function click(button: Element): void {
  const {MouseEvent} = button.ownerDocument.defaultView as typeof window;
  button.dispatchEvent(new MouseEvent('click', {bubbles: true, cancelable: true}));
}

/** One line per element or text, with attributes in order and the live state of form fields. */
export function outline(parent: Node, keep: (element: Element) => boolean = () => true, indent = ''): string[] {
  const lines: string[] = [];
  let text = '';
  const endText = (): void => {
    if (text) lines.push(indent + JSON.stringify(text));
    text = '';
  };
  for (const node of parent.childNodes) {
    if (node.nodeType === node.TEXT_NODE) text += node.nodeValue;
    if (node.nodeType !== node.ELEMENT_NODE || !keep(node as Element)) continue;
    endText();
    lines.push(indent + openingTag(node as HTMLInputElement), ...outline(node, keep, `${indent}  `));
  }
  endText();
  return lines;
}

function openingTag(element: HTMLInputElement): string {
  const namespace = /svg|MathML/.exec(element.namespaceURI ?? '')?.[0];
  const attributes = [...element.attributes].map(({name, value}) => ` ${name}=${JSON.stringify(value)}`).sort();
  if (/^(input|select|textarea)$/.test(element.localName)) attributes.push(` .value=${JSON.stringify(element.value)}`);
  return `<${namespace ? `${namespace}:` : ''}${element.localName}${attributes.join('')}${element.checked ? ' .checked' : ''}>`;
}
