import type * as Parse5 from 'parse5';
import {adapterFor, type DomTypes} from '../../targets/ssr/browser/tree-adapter.js';
import {installed} from './modules.js';
import {Timers} from './timers.js';
import {idle, openWindow, outline} from './window.js';

const HOISTED = 'title:not(svg *), meta, link, style:not(svg *)';
const REACTS_OWN =
  'script, template[id], template[data-dgst], template[data-msg], template:empty, link[rel=expect], link[rel=preload]';

/** A page that is parsed as it arrives, which jsdom alone cannot do. Its timers and stylesheets wait until it idles. */
export class Tab {
  readonly errors: string[] = [];
  readonly window = openWindow(error => this.errors.push(`uncaught: ${String(error)}`));
  readonly document = this.window.document;
  readonly holds = {timers: false, styles: false};
  private readyState = 'loading';
  private script: HTMLScriptElement | undefined;
  private readonly timers = new Timers(this.window);
  private readonly loaded = new Set<Element>();
  private readonly decoder = new TextDecoder();
  private readonly parser: Parse5.Parser<DomTypes>;

  constructor() {
    Object.defineProperty(this.document, 'readyState', {get: () => this.readyState});
    this.document.replaceChildren();
    const onScript = (script: HTMLScriptElement): void => {
      this.script = script;
      this.parser.tokenizer.pause();
    };
    const {Parser} = installed<typeof Parse5>('parse5', 'jsdom');
    this.parser = Reflect.construct(Parser, [{treeAdapter: adapterFor(this.document)}, this.document, null, onScript]);
  }

  async write(bytes: Uint8Array | string, isLast = false): Promise<void> {
    const {tokenizer} = this.parser;
    tokenizer.write(typeof bytes === 'string' ? bytes : this.decoder.decode(bytes, {stream: true}), isLast);
    for (let {script} = this; script; {script} = this) {
      this.script = undefined;
      try {
        if (!script.type && !script.src) this.window.eval(script.text);
      } catch (error) {
        this.errors.push(`an inline script throws ${String(error)}`);
      }
      await Promise.resolve();
      tokenizer.resume();
    }
    if (!isLast) return tokenizer.flushCharacters();
    this.readyState = 'complete';
    this.document.dispatchEvent(new this.window.Event('DOMContentLoaded', {bubbles: true}));
  }

  async idle(): Promise<void> {
    for (let round = 0; round < 8; round++) {
      await idle();
      const links = this.holds.styles
        ? []
        : [...this.document.querySelectorAll('link')].filter(link => !this.loaded.has(link));
      for (const link of links) {
        this.loaded.add(link);
        link.dispatchEvent(new this.window.Event('load'));
      }
      const ran = !this.holds.timers && this.timers.run();
      if (!ran && links.length === 0) return;
    }
  }

  /** The page without React's own markup. Hoisted tags come last, in no order of their own. */
  look(): string[] {
    const isShown = (element: Element): boolean =>
      !element.matches(REACTS_OWN) && !(element.matches('table[hidden]') && !element.textContent);
    const hoisted = [...this.document.querySelectorAll(HOISTED)].filter(isShown).map(element => {
      const holder = this.document.createElement('div');
      holder.append(element.cloneNode(true));
      return outline(holder).join('');
    });
    return [
      ...outline(this.document, element => isShown(element) && !element.matches(HOISTED)),
      ...new Set(hoisted.sort()),
    ];
  }
}
