import type * as ReactDom from 'react-dom';
import {withDeadline} from './compile.js';
import {requireIn} from './modules.js';
import {show} from './show.js';
import {Timers} from './timers.js';
import type {Bug, Require} from './types.js';
import {click, idle, openWindow, outline, type PageWindow} from './window.js';

/** A page with its own React, and a transcript of what happens in it. */
export class Recorder {
  readonly lines: string[] = [];
  readonly window: PageWindow;
  readonly require: Require;
  private readonly timers: Timers;
  private isClicking = false;
  /** By the `console.log` that printed them. */
  private readonly effectLogs = new Map<string, string[]>();

  constructor(
    private readonly bug: Bug,
    html?: string,
  ) {
    this.window = openWindow(error => this.note(`throws ${show(error)}`), html);
    this.window.console.log = (...values: unknown[]) => this.log(values.map(value => show(value)).join(' '));
    this.timers = new Timers(this.window);
    this.require = requireIn(this.window, bug);
  }

  note(text: string): void {
    this.lines.push(`  ${text}`);
  }

  async step(label: string, action: () => void): Promise<void> {
    this.lines.push(`${label}:`);
    try {
      withDeadline(() => this.require<typeof ReactDom>('react-dom').flushSync(action));
    } catch (error) {
      this.note(
        (error as {code?: string})?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? 'never ends' : `throws ${show(error)}`,
      );
    }
    await idle();
    for (let round = 0; round < 8 && this.timers.run(); round++) await idle();
    const {head, body} = this.window.document;
    this.lines.push(...[head, body].flatMap(part => outline(part, element => element.localName !== 'script', '  ')));
  }

  async clickButtons(label: string): Promise<void> {
    for (let index = 0; index < 20; index++) {
      const button = this.window.document.querySelectorAll('button')[index];
      if (!button) return;
      await this.step(`${label}, click ${index + 1}`, () => {
        this.isClicking = true;
        click(button);
        this.isClicking = false;
      });
    }
  }

  transcript(): string[] {
    this.window.close();
    const effects = [...this.effectLogs.values()].map(texts => `an effect logs: ${texts.join('; ')}`).sort();
    return [...this.lines, ...(this.bug.check === 'effect' ? effects : [])];
  }

  private log(text: string): void {
    if (this.isClicking) return this.note(`logs ${text}`);
    // Compiled effects may run less often, so repeats do not count.
    const site = new Error().stack?.split('\n')[3] ?? '';
    const texts = this.effectLogs.get(site) ?? [];
    if (texts.at(-1) !== text) this.effectLogs.set(site, [...texts, text]);
  }
}
