import type * as ReactModule from 'react';
import type {ReactElement, ReactNode} from 'react';
import type * as ReactDom from 'react-dom';
import type * as ReactDomClient from 'react-dom/client';
import {messageOf} from '../../../../case/errors.js';
import {Registry} from '../../../../execution/in-page/registry.js';
import {loadApp, type LoadedApp} from '../../app/load.js';
import {Resources} from '../../app/resources.js';
import type {HydrateStep} from '../../plan.js';
import type {ClientApp} from '../types.js';
import {OUR_WRAPPER} from './commit.js';
import {type ErrorLog, isCrash} from './errors.js';
import {TAG} from './fibers.js';
import type {Watcher} from './watcher.js';

/** The app in the browser, on a newly loaded React. */
export class Client {
  /** What the app threw in a client render, when no boundary of its own caught it. */
  threw?: string;
  resources: Resources;
  readonly registry: Registry;
  private readonly react: typeof ReactModule;
  private readonly reactDom: typeof ReactDomClient;
  private readonly loaded: LoadedApp;
  private root?: ReactDomClient.Root;
  private round = 0;
  /** Puts the app's element inside what the root holds around it. */
  private wrap = (element: ReactElement): ReactElement => element;
  private latest?: ReactElement;

  constructor(
    private readonly site: ClientApp,
    private readonly log: ErrorLog,
    private readonly watcher: Watcher,
  ) {
    this.registry = new Registry(site.app.build);
    this.react = this.registry.require('react');
    this.reactDom = this.registry.require('react-dom/client');
    this.loaded = loadApp(this.registry, site.app);
    this.resources = new Resources(this.loaded.resources, 'client');
  }

  hydrate({transition, data}: HydrateStep): void {
    const {formState} = this.loaded.options;
    const container = this.container();
    this.watcher.beforeHydration(formState);
    this.within(transition, () => {
      this.root = this.reactDom.hydrateRoot(container, this.firstElement(data), {
        identifierPrefix: this.site.entry.identifierPrefix,
        formState: formState as never,
        onRecoverableError: error => this.log.add('recoverable', error),
      });
    });
    this.watcher.follow(container);
  }

  /** Renders from nothing, in place of any earlier render. With `atOnce`, the first commit is made before this returns. */
  render({transition, data}: Omit<HydrateStep, 'kind'>, atOnce = false): void {
    this.root?.unmount();
    // React 19 takes over the <html> that it finds. React 18 adds its own, and before 18.2 removes none.
    if (this.site.isDocument && !this.site.hoists) document.documentElement?.remove();
    const root = this.reactDom.createRoot(this.container(), {identifierPrefix: this.site.entry.identifierPrefix});
    this.root = root;
    this.watcher.follow(this.container());
    this.wrap = this.catcher();
    const element = this.firstElement(data);
    if (atOnce) this.registry.require<typeof ReactDom>('react-dom').flushSync(() => root.render(element));
    else this.within(transition, () => root.render(element));
  }

  /** Renders the root again, with `data.round` one higher. */
  update(transition: boolean): void {
    this.latest = this.wrap(this.loaded.element(this.resources.dataAt(++this.round)));
    this.watcher.expectUpdate(this.latest, transition);
    this.within(transition, () => this.renderAgain());
  }

  renderAgain(): void {
    this.root?.render?.(this.latest);
  }

  unmount(): void {
    try {
      this.root?.unmount?.();
    } catch (error) {
      this.log.add('uncaught', error);
    }
  }

  /** Whether any boundary still shows its fallback. */
  isWaiting(): boolean {
    const places = [...(this.watcher.commit?.places.values() ?? [])];
    return places.length === 0 || places.some(({fiber}) => fiber.tag === TAG.suspense && fiber.memoizedState !== null);
  }

  private within(transition: boolean, work: () => void): void {
    if (transition) this.react.startTransition(work);
    else work();
  }

  private container(): Element | Document {
    return this.site.isDocument ? document : (document.getElementById('root') as Element);
  }

  private firstElement(data: HydrateStep['data']): ReactElement {
    const resources = (this.resources = new Resources(this.loaded.resources, 'client'));
    if (data === 'ready') resources.makeReady(this.site.entry.keys);
    if (data === 'microtask') resources.onWait = key => void Promise.resolve().then(() => resources.settle(key));
    return (this.latest = this.wrap(this.loaded.element(resources.data)));
  }

  /** An error boundary, since React 18 has no other way to tell what a render threw. */
  private catcher(): Client['wrap'] {
    const report = (error: unknown): void => {
      this.log.add('uncaught', error);
      if (!isCrash(error)) this.threw ??= messageOf(error);
    };
    class Catcher extends this.react.Component<{children: ReactNode}, {failed: boolean}> {
      static readonly [OUR_WRAPPER] = true;
      override state = {failed: false};
      static getDerivedStateFromError(): {failed: boolean} {
        return {failed: true};
      }
      override componentDidCatch(error: unknown): void {
        report(error);
      }
      override render(): ReactNode {
        return this.state.failed ? null : this.props.children;
      }
    }
    return element => this.react.createElement(Catcher, null, element);
  }
}
