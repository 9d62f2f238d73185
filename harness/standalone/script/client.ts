import type * as React from 'react';
import type * as Client from 'react-dom/client';
import {Resources} from '../../targets/ssr/app/resources.js';
import {Network} from '../../targets/ssr/browser/network.js';
import {type HydrateStep, isServerStep, type Plan} from '../../targets/ssr/plan.js';
import {entryPointOf, requireIn} from './modules.js';
import {elementOf, type Page} from './server.js';
import type {Stream} from './streams.js';
import {Tab} from './tab.js';
import type {Bug} from './types.js';
import {click} from './window.js';

/** The page's own elements, outside the fallbacks that the client is to replace. */
function settledElements(parent: Element): Element[] {
  const boundaries: string[] = [];
  return [...parent.childNodes].flatMap(node => {
    if (node.nodeName === '#comment' && node.nodeValue?.startsWith('$')) boundaries.push(node.nodeValue);
    if (node.nodeName === '#comment' && node.nodeValue === '/$') boundaries.pop();
    if (node.nodeType !== node.ELEMENT_NODE || boundaries.some(mark => mark !== '$')) return [];
    const element = node as Element;
    return element.matches('script, template, link, style, [hidden]') ? [] : [element, ...settledElements(element)];
  });
}

/** One visit to the page. */
export class Visit {
  readonly tab = new Tab();
  /** The buttons that were clicked before the end of the schedule. */
  readonly earlyClicks: number[] = [];
  /** The server's elements that hydration should keep. */
  serverElements: Element[] = [];
  private resources: Resources | undefined;
  private keys: string[] = [];
  private readonly frame: [string, string];

  constructor(
    private readonly bug: Bug,
    private readonly stream: Stream,
  ) {
    this.frame = stream.isDocument ? ['<!DOCTYPE html>', ''] : ['<!DOCTYPE html><body><div id="root">', '</div>'];
  }

  /** Receives the recorded stream, with the client's steps in between. */
  async play({steps}: Plan): Promise<this> {
    const {tab} = this;
    const network = new Network(this.stream.recording);
    const supplied: string[] = [];
    let [hydration, hasEnded]: [HydrateStep | undefined, boolean] = [undefined, false];
    await tab.write(this.frame[0]);
    for (const [index, step] of steps.entries()) {
      if (/^(hold|run|load) /.test(step.kind))
        tab.holds[step.kind.endsWith('timers') ? 'timers' : 'styles'] = step.kind.startsWith('hold');
      if (step.kind === 'chunks') network.pieceLength = step.bytes;
      if (step.kind === 'cut') network.cutAt = step.bytes;
      if (step.kind === 'hydrate') hydration = step;
      if (step.kind === 'supply') supplied.push(...step.keys);
      if (step.kind === 'click' && this.click(step.button - 1)) this.earlyClicks.push(step.button - 1);
      if (step.kind === 'finish') network.cutAt = Infinity;
      for (const [count, piece] of (isServerStep(step) ? [...network.next()] : []).entries()) {
        if (count > 0) await tab.idle();
        await tab.write(piece);
      }
      if (!hasEnded && (hasEnded = isServerStep(step) && network.hasEnded)) await tab.write(this.frame[1], true);
      if (step.kind === 'finish') Object.assign(tab.holds, {timers: false, styles: false});
      if (hydration && !this.resources && network.hasShellArrived) this.start(hydration, hasEnded);
      for (const key of supplied) this.resources?.settle(key);
      if (step.kind !== 'hydrate' || steps[index + 1]?.kind !== 'click') await tab.idle();
    }
    Object.assign(tab.holds, {timers: false, styles: false});
    for (const key of this.keys) {
      this.resources?.settle(key);
      await tab.idle();
    }
    await tab.idle();
    return this;
  }

  /** Renders from nothing instead. */
  async renderOnClient(clicks: number[]): Promise<this> {
    await this.tab.write(this.frame.join(''), true);
    this.start(undefined, false);
    await this.tab.idle();
    for (const index of clicks) if (this.click(index)) await this.tab.idle();
    return this;
  }

  async clickAll(): Promise<void> {
    for (let index = 0; index < 20 && this.click(index); index++) await this.tab.idle();
  }

  private click(index: number): boolean {
    const button = this.tab.document.querySelectorAll('button')[index];
    if (button) click(button);
    return button !== undefined;
  }

  private start(hydration: HydrateStep | undefined, isWhole: boolean): void {
    const {window, document, errors} = this.tab;
    const require = requireIn(window, this.bug);
    const page = entryPointOf<Page>(this.bug.source, window, require);
    const resources = (this.resources = new Resources(page.resources ?? {}, 'client'));
    this.keys = Object.keys(page.resources ?? {});
    if (!hydration || hydration.data === 'ready') resources.makeReady(this.keys);
    if (hydration?.data === 'microtask')
      resources.onWait = key => void Promise.resolve().then(() => resources.settle(key));
    if (isWhole) this.serverElements = settledElements(document.body);
    window.console.error = (message: unknown) =>
      /did(n't| not) match/.test(String(message)) && errors.push(`warning: ${String(message)}`);

    const {createRoot, hydrateRoot} = require<typeof Client>('react-dom/client');
    const [container, element] = [
      (this.frame[1] && document.getElementById('root')) || document,
      elementOf(require, this.bug, page, resources.data),
    ];
    const options = {
      identifierPrefix: page.options?.identifierPrefix,
      onRecoverableError: (error: unknown) => void errors.push(`recoverable: ${String(error)}`),
    };
    if (!hydration) createRoot(container, options).render(element);
    else if (!hydration.transition) hydrateRoot(container, element, options);
    else require<typeof React>('react').startTransition(() => void hydrateRoot(container, element, options));
  }
}
