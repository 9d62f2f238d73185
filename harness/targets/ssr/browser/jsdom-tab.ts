import {setImmediate as nextTask} from 'node:timers/promises';
import {Parser} from 'parse5';
import {JsdomPage} from '../../../execution/jsdom.js';
import {bundleScript, type Script} from '../../../execution/script.js';
import {BROWSER_BUNDLE, type Tab} from './tab.js';
import {adapterFor, type DomTypes} from './tree-adapter.js';

/** Bounds whatever a window accumulates that no check sees. */
const MAX_PAGES = 1000;

/** jsdom parses only whole documents, so parse5's tokenizer is fed here, over jsdom's tree. */
export class JsdomTab implements Tab {
  private readonly page = new JsdomPage();
  private readonly document = this.page.window.document;
  private readonly adapter = adapterFor(this.document);
  private readonly scripts = new Set<Script>();
  private parser = this.newParser();
  private decoder = new TextDecoder();
  private readyState: DocumentReadyState = 'loading';
  private pendingScript?: Element;
  private pages = 0;

  static async open(): Promise<JsdomTab> {
    const tab = new JsdomTab();
    // The blank document's own load events must be over before a page can hear them.
    await nextTask();
    Object.defineProperty(tab.document, 'readyState', {
      get: (): DocumentReadyState => tab.readyState,
      configurable: true,
    });
    tab.page.run(bundleScript(BROWSER_BUNDLE));
    return tab;
  }

  call: Tab['call'] = (name, ...args) => this.page.call(name, ...args);

  async navigate(): Promise<void> {
    this.pages++;
    await this.call('emptyPage');
    this.readyState = 'loading';
    this.parser = this.newParser();
    this.decoder = new TextDecoder();
  }

  async write(bytes: Uint8Array): Promise<void> {
    await this.parse(this.decoder.decode(bytes, {stream: true}), false);
    // A browser shows text as it arrives, where parse5 would wait for the next tag.
    this.parser.tokenizer.flushCharacters();
  }

  async end(): Promise<void> {
    await this.parse(this.decoder.decode(), true);
    this.readyState = 'interactive';
    this.document.dispatchEvent(new this.page.window.Event('DOMContentLoaded', {bubbles: true}));
    this.readyState = 'complete';
  }

  async load(scripts: Script[]): Promise<void> {
    for (const script of scripts) if (!this.scripts.has(script)) this.page.run(script);
    for (const script of scripts) this.scripts.add(script);
  }

  async isReusable(): Promise<boolean> {
    return this.pages < MAX_PAGES && this.call('isReusable');
  }

  isOpen(): boolean {
    return true;
  }

  close(): Promise<void> {
    return this.page.close();
  }

  private newParser(): Parser<DomTypes> {
    // The last argument is how parse5 tells of a script's end tag. Its typings leave it out.
    return Reflect.construct(Parser, [
      {treeAdapter: this.adapter, scriptingEnabled: true},
      this.document,
      null,
      (script: Element) => {
        this.pendingScript = script;
        this.parser.tokenizer.pause();
      },
    ]);
  }

  private async parse(text: string, isLast: boolean): Promise<void> {
    const {tokenizer} = this.parser;
    tokenizer.write(text, isLast);
    for (let script = this.pendingScript; script; script = this.pendingScript) {
      this.pendingScript = undefined;
      await this.call('runInlineScript', script as HTMLScriptElement);
      // A browser runs microtasks after each script.
      await nextTask();
      tokenizer.resume();
    }
  }
}
