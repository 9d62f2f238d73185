import type * as React from 'react';
import type {Root} from 'react-dom/client';
import {RECOVERED} from '../types.js';
import {QUIET_ROOT} from '../../compiler/in-page/boundary.js';
import {classOf} from '../../compiler/in-page/format-value.js';
import type {TraceRecorder, Shown} from '../../compiler/in-page/trace-recorder.js';
import {Resources} from '../../ssr/app/resources.js';
import {startsADocument} from '../../ssr/document.js';
import {withoutTracesOfUpdates} from '../html.js';
import type {App, Gate} from './app.js';

/** The life of a page in the browser. */
export class Client {
  private root: Root | undefined;
  private resources: Resources;
  private props: object;

  constructor(
    private readonly recorder: TraceRecorder,
    private readonly app: App,
  ) {
    this.resources = app.resources('client');
    this.resources.makeReady(app.keys);
    this.props = app.renders[0] ?? {};
    recorder.tidy = dom => withoutTracesOfUpdates(dom, app.options.identifierPrefix ?? '');
  }

  /** Without HTML, as after an error in the shell, the page is rendered from nothing. */
  async hydrate(html: string | undefined): Promise<void> {
    const {recorder, app} = this;
    const {client, container} = recorder.runtime;
    let recovered = false;
    const options = {
      ...QUIET_ROOT,
      identifierPrefix: app.options.identifierPrefix,
      onRecoverableError: () => void (recovered = true),
    };
    recorder.shown = () => ({value: recovered ? RECOVERED : 'no recoverable error', ...this.shown()});
    await recorder.step('hydration', 'hydration', () => {
      this.root =
        html === undefined
          ? client.createRoot(container, options)
          : client.hydrateRoot(place(html, container), this.element(), options);
      if (html === undefined) this.transition();
    });
    recorder.shown = () => this.shown();
    await recorder.clickButtons('after hydration');
  }

  /** Each render is first thrown away, which must leave the cache fit for the props on screen, and then retried. */
  async transitions(): Promise<void> {
    const {recorder, app} = this;
    const later = app.renders.length > 1 ? app.renders.slice(1) : app.renders;
    for (const [index, props] of later.entries()) {
      const label = `render ${index + 2}`;
      const gate = new Resources({gate: true}, 'client');
      await recorder.step(`${label}, thrown away`, 'render', async () => {
        this.transition(props, gate.data);
        await recorder.runtime.clock.drain();
        recorder.commit(() => this.root?.render(this.element()));
      });
      await recorder.step(`${label}, retried`, 'render', async () => {
        this.transition((this.props = props), gate.data);
        await recorder.runtime.clock.drain();
        gate.settle('gate');
      });
      await recorder.clickButtons(label);
    }
  }

  /** An urgent update with new data: what is on screen suspends and comes back. */
  reload(): Promise<void> {
    return this.withNewData('new data', () => this.recorder.commit(() => this.root?.render(this.element())));
  }

  /** Components suspend before they have ever been committed. */
  mountAnew(): Promise<void> {
    return this.withNewData('a new mount', () => {
      this.app.remount();
      this.transition();
    });
  }

  async unmount(): Promise<void> {
    this.recorder.shown = () => ({});
    await this.recorder.step('unmount', 'effect', () => this.recorder.commit(() => this.root?.unmount()));
    // React leaves the server's comments behind, and a page that is not empty cannot serve the next run.
    const {container} = this.recorder.runtime;
    for (const node of Array.from(container.childNodes)) if (node instanceof Comment) node.remove();
  }

  /**
   * Only the first and the last state are compared. While several boundaries wait, React 19 can retry them in a circle
   * until their data comes, and whether it does depends on how many renders came before.
   */
  private async withNewData(label: string, update: () => void): Promise<void> {
    const {recorder, app} = this;
    this.resources = app.resources('client');
    this.resources.makeReady(app.settlements.ready);
    await recorder.step(label, 'render', update, {mayStayBusy: true});
    await recorder.step(`${label}, settled`, 'render', async () => {
      for (const group of app.groups()) {
        for (const key of group) this.resources.settle(key);
        await recorder.runtime.clock.drain();
      }
    });
    await recorder.clickButtons(label);
  }

  private transition(props = this.props, gate?: Gate): void {
    this.recorder.runtime.react.startTransition(() => this.root?.render(this.element(props, gate)));
  }

  private element(props = this.props, gate?: Gate): React.ReactNode {
    return this.app.element(props, this.resources.data, gate);
  }

  private shown(): Shown {
    const {failure} = this.app;
    if (failure) this.recorder.runtime.runLog.noteError(failure.error);
    return failure ? {thrown: classOf(failure.error)} : {};
  }
}

/** Parses the HTML into the page, and gives what React is to hydrate. */
function place(html: string, container: HTMLElement): Element | Document {
  if (!startsADocument(html)) return Object.assign(container, {innerHTML: html});
  document.documentElement.replaceWith(new DOMParser().parseFromString(html, 'text/html').documentElement);
  return document;
}
