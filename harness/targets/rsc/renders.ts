import type {AsyncHook} from 'node:async_hooks';
import {firstLineOf} from '../../case/errors.js';
import {librarySpecifiers} from '../../execution/library.js';
import type {ReactSubject} from '../../subjects/types.js';
import {CannotCheck} from '../ssr/page-renders.js';
import type {Phase} from '../types.js';
import {SERVER_MODULES} from './app/load.js';
import type {FlightApp} from './app/types.js';
import {FlightBrowser} from './browser/browser.js';
import {type Visit, visitDirect, visitFlight} from './browser/visits.js';
import {withoutProbes} from './markup.js';
import {type FlightPlan, settledAtAbort} from './plan.js';
import {type FlightServer, serverEntriesOf} from './server/flight-server.js';
import type {DirectServer} from './server/html.js';
import {ServerRealm} from './server/server.js';
import type * as ServerPage from './server/server.page.js';
import type {HtmlRender, Inspection, Submission} from './server/types.js';
import {clientEntryOf} from './wire/client.js';
import type {Field, FlightRecording} from './wire/types.js';

export interface RendersOptions {
  app: FlightApp;
  react: ReactSubject;
  chrome?: string;
  enter(phase: Phase): void;
}

/** A form that was posted before hydration, and the page that came back if it left a form state. */
export interface Posted extends Submission {
  page?: HtmlRender;
}

/** One case in one build of React. Each render is made when a check first asks for it, and then remembered. */
export class Renders {
  readonly app: FlightApp;
  /** Why a check was left out, in words that do not depend on the case. */
  readonly waivers = new Set<string>();
  private readonly realm: ServerRealm;
  private readonly browser: FlightBrowser;
  private readonly modules: string[];
  private readonly known = new Map<string, Promise<unknown>>();

  constructor(readonly options: RendersOptions) {
    const {app, react, chrome} = options;
    this.app = app;
    const own = ['react', 'react/jsx-runtime', ...librarySpecifiers(app.graph)];
    this.modules = [...own, ...Object.values(SERVER_MODULES), 'react-dom/server.node'];
    this.realm = new ServerRealm(react, app.build);
    this.browser = new FlightBrowser(react, app.build, [...own, 'react-dom/client', clientEntryOf('browser')], chrome);
  }

  entry(): Promise<ReturnType<typeof ServerPage.describe>> {
    return this.once(['entry'], () =>
      this.onServer('reference', page => page.describe(this.app)).catch(error => {
        throw new CannotCheck('invalid', `it does not load: ${firstLineOf(error)}`);
      }),
    );
  }

  inspection(): Promise<Inspection> {
    return this.once(['inspection'], () => this.onServer('reference', page => page.inspectTree(this.app)));
  }

  /** With every resource ready, or for a plan that aborts, with those that had settled by then. */
  direct(plan?: FlightPlan): Promise<HtmlRender> {
    const settled = plan && settledAtAbort(plan);
    return this.once(['direct', settled], async () => {
      const server = await this.directServer(settled);
      return this.onServer('reference', () => server.render());
    });
  }

  recording(plan: FlightPlan, round = 0): Promise<FlightRecording> {
    return this.once(['recording', plan, round], () => this.onFlightServer(plan, server => server.render(round)));
  }

  throughFlight(plan: FlightPlan): Promise<HtmlRender> {
    return this.once(['html', plan], () => this.renderWire(plan));
  }

  directPost(fields: Field[]): Promise<Posted> {
    return this.once(['direct post', fields], async () => {
      const server = await this.directServer();
      const posted = await this.onServer('reference', () => server.submit(fields));
      return posted.formState
        ? {...posted, page: await this.onServer('reference', () => server.render(posted.formState))}
        : posted;
    });
  }

  async flightPost(plan: FlightPlan, fields: Field[]): Promise<Posted> {
    const posted = await this.onFlightServer(plan, server => server.submit(fields));
    return posted.formState ? {...posted, page: await this.renderWire(plan, posted.formState)} : posted;
  }

  directVisit(): Promise<Visit> {
    return this.once(['direct visit'], async () => {
      const {html = ''} = await this.direct();
      return this.inBrowser('reference', () => visitDirect(this.browser, this.app, withoutProbes(html)));
    });
  }

  flightVisit(plan: FlightPlan): Promise<Visit> {
    return this.once(['visit', plan], async () => {
      const [first, {html = ''}] = [await this.recording(plan), await this.throughFlight(plan)];
      return this.inBrowser('subject', () =>
        visitFlight(this.browser, this.app, withoutProbes(html), {
          plan,
          first,
          second: () => this.recording(plan, 1),
          answer: request => this.onFlightServer(plan, server => server.answer(request)),
        }),
      );
    });
  }

  async close(): Promise<void> {
    await this.browser.close();
    await this.realm.close();
  }

  private directServer(settled?: string[]): Promise<DirectServer> {
    return this.once(['direct server', settled], () =>
      this.onServer('reference', page => page.directServer(this.app, settled)),
    );
  }

  private async renderWire(plan: FlightPlan, formState?: unknown): Promise<HtmlRender> {
    const wire = await this.recording(plan);
    return this.onServer('subject', page => page.renderWire(this.app, plan, wire, formState), [
      clientEntryOf(plan.flavour),
    ]);
  }

  private async onFlightServer<T>(plan: FlightPlan, work: (server: FlightServer) => Promise<T>): Promise<T> {
    const {server, hooks} = await this.once(['flight server', plan], async () => {
      const own: AsyncHook[] = [];
      const start = (page: typeof ServerPage): FlightServer => page.flightServer(this.app, plan);
      return {server: await this.onServer('subject', start, serverEntriesOf(plan.flavour), own), hooks: own};
    });
    return this.onServer('subject', () => work(server), [], hooks);
  }

  /** Says whose code runs, so that a hang or a crash is blamed on the right side. */
  private onServer<T>(
    phase: Phase,
    work: (page: typeof ServerPage) => T,
    more: string[] = [],
    hooks?: AsyncHook[],
  ): Promise<Awaited<T>> {
    this.options.enter(phase);
    const guarded = async (page: typeof ServerPage): Promise<Awaited<T>> => {
      const result = await work(page);
      if (page.loopsForEver()) throw new CannotCheck('invalid', 'a loop of the case never ends');
      return result;
    };
    return this.realm.run([...this.modules, ...more], guarded, hooks) as Promise<Awaited<T>>;
  }

  private inBrowser<T>(phase: Phase, work: () => Promise<T>): Promise<T> {
    this.options.enter(phase);
    return work();
  }

  private once<T>(key: unknown[], make: () => Promise<T>): Promise<T> {
    const text = JSON.stringify(key);
    if (!this.known.has(text)) this.known.set(text, make());
    return this.known.get(text) as Promise<T>;
  }
}
