import type * as React from 'react';
import type {Root} from 'react-dom/client';
import {QUIET_ROOT} from '../../compiler/in-page/boundary.js';
import {classOf} from '../../compiler/in-page/format-value.js';
import type {Recording, Shown} from '../../compiler/in-page/recording.js';
import {Resources} from '../../ssr/app/resources.js';
import type {App, Gate} from './app.js';

const WHOLE_DOCUMENT = /^<(?:!DOCTYPE|html)/i;

/** The life of a page in the browser. */
export class Client {
  private root: Root | undefined;
  private resources: Resources;
  private props: object;

  constructor(
    private readonly recording: Recording,
    private readonly app: App,
  ) {
    this.resources = app.resources('client');
    this.resources.makeReady(app.keys);
    this.props = app.renders[0] ?? {};
  }

  /** Without HTML, as after an error in the shell, the page is rendered from nothing. */
  async hydrate(html: string | undefined): Promise<void> {
    const {recording, app} = this;
    const {client, container} = recording.stage;
    let recovered = false;
    const options = {
      ...QUIET_ROOT,
      identifierPrefix: app.options.identifierPrefix,
      onRecoverableError: () => void (recovered = true),
    };
    recording.shown = () => ({value: recovered ? 'a recoverable error' : 'no recoverable error', ...this.shown()});
    await recording.step('hydration', 'hydration', () => {
      this.root =
        html === undefined
          ? client.createRoot(container, options)
          : client.hydrateRoot(place(html, container), this.element(), options);
      if (html === undefined) this.transition();
    });
    recording.shown = () => this.shown();
    await recording.clickButtons('after hydration');
  }

  /** Each render is first thrown away, which must leave the cache fit for the props on screen, and then retried. */
  async transitions(): Promise<void> {
    const {recording, app} = this;
    const later = app.renders.length > 1 ? app.renders.slice(1) : app.renders;
    for (const [index, props] of later.entries()) {
      const label = `render ${index + 2}`;
      const gate = new Resources({gate: true}, 'client');
      await recording.step(`${label}, thrown away`, 'render', async () => {
        this.transition(props, gate.data);
        await recording.stage.clock.drain();
        recording.commit(() => this.root?.render(this.element()));
      });
      await recording.step(`${label}, retried`, 'render', async () => {
        this.transition((this.props = props), gate.data);
        await recording.stage.clock.drain();
        gate.settle('gate');
      });
      await recording.clickButtons(label);
    }
  }

  /** An urgent update with new data: what is on screen suspends and comes back. */
  reload(): Promise<void> {
    return this.withNewData('new data', () => this.recording.commit(() => this.root?.render(this.element())));
  }

  /** Components suspend before they have ever been committed. */
  mountAnew(): Promise<void> {
    return this.withNewData('a new mount', () => {
      this.app.remount();
      this.transition();
    });
  }

  async unmount(): Promise<void> {
    this.recording.shown = () => ({});
    await this.recording.step('unmount', 'effect', () => this.recording.commit(() => this.root?.unmount()));
  }

  /**
   * Only the first and the last state are compared. While several boundaries wait, React 19 can retry them in a circle
   * until their data comes, and whether it does depends on how many renders came before.
   */
  private async withNewData(label: string, update: () => void): Promise<void> {
    const {recording, app} = this;
    this.resources = app.resources('client');
    this.resources.makeReady(app.settlements.ready);
    await recording.step(label, 'render', update, {mayStayBusy: true});
    await recording.step(`${label}, settled`, 'render', async () => {
      for (const group of app.groups()) {
        for (const key of group) this.resources.settle(key);
        await recording.stage.clock.drain();
      }
    });
    await recording.clickButtons(label);
  }

  private transition(props = this.props, gate?: Gate): void {
    this.recording.stage.react.startTransition(() => this.root?.render(this.element(props, gate)));
  }

  private element(props = this.props, gate?: Gate): React.ReactNode {
    return this.app.element(props, this.resources.data, gate);
  }

  private shown(): Shown {
    const {failure} = this.app;
    if (failure) this.recording.stage.logbook.noteError(failure.error);
    return failure ? {thrown: classOf(failure.error)} : {};
  }
}

/** Parses the HTML into the page, and gives what React is to hydrate. */
function place(html: string, container: HTMLElement): Element | Document {
  if (!WHOLE_DOCUMENT.test(html)) return Object.assign(container, {innerHTML: html});
  document.documentElement.replaceWith(new DOMParser().parseFromString(html, 'text/html').documentElement);
  return document;
}
