import type * as ReactModule from 'react';
import type {ReactElement, ReactNode} from 'react';
import type * as ReactDomClient from 'react-dom/client';
import {messageOf} from '../../../../case/errors.js';
import {Registry} from '../../../../execution/in-page/registry.js';
import {loadApp, type LoadedApp} from '../../app/load.js';
import {Resources} from '../../app/resources.js';
import type {HydrateStep} from '../../plan.js';
import type {ClientApp} from '../types.js';
import type {ErrorLog} from './errors.js';

interface Fiber {
  tag: number;
  memoizedState: unknown;
  child: Fiber | null;
  sibling: Fiber | null;
}

const SUSPENSE_TAG = 13;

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

  constructor(
    private readonly site: ClientApp,
    private readonly log: ErrorLog,
  ) {
    this.registry = new Registry(site.app.build);
    this.react = this.registry.require('react');
    this.reactDom = this.registry.require('react-dom/client');
    this.loaded = loadApp(this.registry, site.app);
    this.resources = new Resources(this.loaded.resources, 'client');
  }

  hydrate({transition, data}: HydrateStep): void {
    const start = (): void => {
      this.root = this.reactDom.hydrateRoot(this.container(), this.element(data), {
        identifierPrefix: this.site.entry.identifierPrefix,
        formState: this.loaded.options['formState'] as never,
        onRecoverableError: error => this.log.add('recoverable', error),
      });
    };
    if (transition) this.react.startTransition(start);
    else start();
  }

  /** Renders from nothing, in place of any earlier render. */
  render(data: HydrateStep['data']): void {
    this.root?.unmount();
    // React 19 takes over the <html> that it finds. React 18 adds its own, and before 18.2 removes none.
    if (this.site.isDocument && !this.site.hoists) document.documentElement?.remove();
    this.root = this.reactDom.createRoot(this.container(), {identifierPrefix: this.site.entry.identifierPrefix});
    this.root.render(this.caught(this.element(data)));
  }

  /** Whether any boundary still shows its fallback. No public API tells, so this reads React's own tree. */
  isWaiting(): boolean {
    const waits = (first: Fiber | null | undefined): boolean => {
      for (let fiber = first; fiber; fiber = fiber.sibling) {
        if ((fiber.tag === SUSPENSE_TAG && fiber.memoizedState !== null) || waits(fiber.child)) return true;
      }
      return false;
    };
    const top = (this.root as {_internalRoot?: {current: Fiber}} | undefined)?._internalRoot?.current;
    return top !== undefined && (top.child === null || waits(top.child));
  }

  private container(): Element | Document {
    return this.site.isDocument ? document : (document.getElementById('root') as Element);
  }

  private element(data: HydrateStep['data']): ReactElement {
    const resources = (this.resources = new Resources(this.loaded.resources, 'client'));
    if (data === 'ready') resources.makeReady(this.site.entry.keys);
    if (data === 'microtask') resources.onWait = key => void Promise.resolve().then(() => resources.settle(key));
    return this.loaded.element(resources.data);
  }

  private caught(element: ReactElement): ReactElement {
    const report = (error: unknown): void => void (this.threw ??= messageOf(error));
    class Catcher extends this.react.Component<object, {failed: boolean}> {
      override state = {failed: false};
      static getDerivedStateFromError(): {failed: boolean} {
        return {failed: true};
      }
      override componentDidCatch(error: unknown): void {
        report(error);
      }
      override render(): ReactNode {
        return this.state.failed ? null : element;
      }
    }
    return this.react.createElement(Catcher);
  }
}
