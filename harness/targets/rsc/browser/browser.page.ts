// The browser's side of a check. The same bundle runs in jsdom and in Chromium.
import type * as ReactModule from 'react';
import type * as ReactDomClient from 'react-dom/client';
import {installEnvironment, seedRandom} from '../../../execution/in-page/environment.js';
import {override} from '../../../execution/in-page/globals.js';
import {limitLoops} from '../../../execution/in-page/loops.js';
import {Registry} from '../../../execution/in-page/registry.js';
import {snapshotChildren} from '../../../execution/in-page/snapshot.js';
import {EventLoop} from '../../ssr/browser/in-page/event-loop.js';
import {ReusedWindow} from '../../ssr/browser/in-page/housekeeping.js';
import {fillJsdomGaps} from '../../ssr/browser/in-page/jsdom-gaps.js';
import {stayOnPage, withoutLayout} from '../../ssr/browser/in-page/surroundings.js';
import {startsADocument} from '../../ssr/document.js';
import {LOOP_LIMIT} from '../../ssr/limits.js';
import type {Call} from '../app/calls.js';
import {DirectApp} from '../app/direct.js';
import {listenToConsole, noteOf} from '../app/errors.js';
import type {Probes} from '../app/probes.js';
import {type Root, rootOf} from '../app/root.js';
import type {FlightApp, NotedError} from '../app/types.js';
import {type FlightPlan, refreshPlan} from '../plan.js';
import {FlightClient} from '../wire/client.js';
import type {Wire} from '../wire/types.js';
import {Actions} from './actions.js';
import {mountedIn} from './fibers.js';
import type {HydratedView, PageView} from './types.js';

/** React moves these to the head, or needs them only before hydration. */
const UNOWNED = 'title, meta, link, style, script, template, html, head, body, input[type=hidden]';

interface Live {
  registry: Registry;
  probes: Probes;
  root?: Root;
  reactRoot?: ReactDomClient.Root;
  direct?: DirectApp;
  flight?: {client: FlightClient; actions: Actions; plan: FlightPlan};
}

const loop = new EventLoop();
/** In Chromium a blob is read outside our clock. */
const blobReads = new Set<Promise<unknown>>();
let errors: NotedError[] = [];
let warnings: string[] = [];
let live: Live | undefined;
/** Made for the first page, when this bundle has finished defining its own global. */
let housekeeping: ReusedWindow | undefined;

installEnvironment();
stayOnPage();
withoutLayout();
fillJsdomGaps();
watchBlobReads();
listenToConsole(format => warnings.push(format));
window.addEventListener('error', event => hearError(event.error));
window.addEventListener('unhandledrejection', event => hearError(event.reason));
override(globalThis, {lockstepLibrary: {}, reportError: hearError});
limitLoops(LOOP_LIMIT);

export function isReusable(): boolean {
  live = undefined;
  loop.reset();
  return housekeeping?.isReusable() ?? true;
}

export async function hydrateDirect(app: FlightApp, html: string): Promise<HydratedView> {
  const [registry, served] = open(app, html);
  const direct = new DirectApp(registry, app, 'browser');
  live = {registry, probes: direct.probes, direct};
  hydrate(Promise.resolve(direct.element()), html);
  return {...(await look()), lost: lostOf(served)};
}

export async function hydrateFlight(app: FlightApp, html: string, plan: FlightPlan, wire: Wire): Promise<HydratedView> {
  const [registry, served] = open(app, html);
  const actions = new Actions(app, plan, () => client);
  const options = {flavour: 'browser', marksHtml: false, callServer: actions.callServer} as const;
  const client: FlightClient = new FlightClient(registry, app, plan, options);
  live = {registry, probes: client.probes, flight: {client, actions, plan}};
  const connection = client.connect();
  await client.play(connection, wire, plan, {read: () => hydrate(connection.root, html), idle});
  return {...(await look()), lost: lostOf(served)};
}

/** False when the page has no such button. */
export async function click(index: number): Promise<boolean> {
  const button = document.getElementsByTagName('button')[index];
  live?.direct?.log.listen();
  button?.click();
  await idle();
  return button !== undefined;
}

export function takeDirectCalls(): Call[] {
  return live?.direct?.log.stop() ?? [];
}

export const takeRequest = (): ReturnType<Actions['takeRequest']> | undefined => live?.flight?.actions.takeRequest();
export const takeResults = (): ReturnType<Actions['takeResults']> => live?.flight?.actions.takeResults() ?? [];

export async function respond(number: number, wire: Wire): Promise<void> {
  await live?.flight?.actions.respond(number, wire, idle);
}

/** Shows the tree of the second round: the one in `wire`, or on a direct page its own. */
export async function refresh(wire?: Wire): Promise<PageView> {
  const {root, direct, flight} = live as Live;
  if (direct) root?.refresh(Promise.resolve(direct.element({round: 1})));
  if (flight && wire) {
    const connection = flight.client.connect();
    await flight.client.play(connection, wire, refreshPlan(flight.plan), {
      read: () => root?.refresh(connection.root),
      idle,
    });
  }
  return look();
}

export async function look(): Promise<PageView> {
  await idle();
  const quiet = await loop.comeToRest();
  const {reactRoot, probes, direct} = live as Live;
  const mounted = mountedIn(reactRoot, probes, props => direct?.results.get(props)?.settled);
  const view = {tree: snapshotChildren(document), mounted, shots: probes.album.shots, errors, warnings, quiet};
  [errors, warnings] = [[], []];
  return view;
}

/** Puts the server's HTML in an empty page. Gives a new React, and the elements that it should keep. */
function open({build}: FlightApp, html: string): [Registry, Element[]] {
  (housekeeping ??= new ReusedWindow()).emptyPage();
  loop.reset();
  seedRandom(1);
  limitLoops(LOOP_LIMIT);
  [errors, warnings] = [[], []];
  if (startsADocument(html)) document.append(new DOMParser().parseFromString(html, 'text/html').documentElement);
  else
    document.appendChild(document.createElement('html')).innerHTML =
      `<head></head><body><div id="root">${html}</div></body>`;
  return [new Registry(build), [...document.querySelectorAll(`:not(${UNOWNED})`)]];
}

function hydrate(tree: unknown, html: string): void {
  const page = live as Live;
  const react = page.registry.require<typeof ReactModule>('react');
  const {hydrateRoot} = page.registry.require<typeof ReactDomClient>('react-dom/client');
  const {element} = (page.root = rootOf(react, tree));
  const container = startsADocument(html) ? document : (document.getElementById('root') as Element);
  const options = {onRecoverableError: hearError, onCaughtError: hearError, onUncaughtError: hearError};
  react.startTransition(() => void (page.reactRoot = hydrateRoot(container, element, options)));
}

function hearError(error: unknown): void {
  // React wraps an error that it got past in one of its own.
  const {cause, message} = Object(error) as Error;
  const isWrapper = /^There was an error|React error #(?:422|423|520)\b/.test(String(message));
  errors.push(noteOf(isWrapper && cause !== undefined ? cause : error));
}

function lostOf(served: Element[]): string[] {
  return served.filter(element => !element.isConnected).map(element => element.localName);
}

async function idle(): Promise<void> {
  await loop.idle();
  while (blobReads.size > 0) {
    await Promise.allSettled(blobReads);
    await loop.idle();
  }
}

function watchBlobReads(): void {
  for (const name of ['arrayBuffer', 'bytes', 'text']) {
    const read: () => Promise<unknown> = Reflect.get(Blob.prototype, name);
    override(Blob.prototype, {
      [name](this: Blob): Promise<unknown> {
        const reading = read.call(this);
        blobReads.add(reading);
        return reading.finally(() => blobReads.delete(reading));
      },
    });
  }
}
