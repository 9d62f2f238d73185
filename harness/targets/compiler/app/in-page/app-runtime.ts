import type {Build} from '../../../../case/types.js';
import {fillDrawingGaps} from '../../../../execution/app/in-page/canvas.js';
import {PageServer} from '../../../../execution/app/in-page/page-server.js';
import {computePlainStyles} from '../../../../execution/app/in-page/plain-styles.js';
import {installRequests} from '../../../../execution/app/in-page/requests.js';
import {fillWebGaps} from '../../../../execution/app/in-page/web-gaps.js';
import {moveDateWith} from '../../../../execution/in-page/environment.js';
import {PageRuntime} from '../../in-page/page-runtime.js';

/** A page for an app: time passes, requests can be answered, and what apps leave in a page is cleared after each run. */
export class AppRuntime extends PageRuntime {
  readonly server: PageServer;
  private readonly address = location.href;

  constructor(build: Build) {
    const server = new PageServer();
    super(build, [], () => {
      fillWebGaps();
      if (navigator.userAgent.includes('jsdom')) {
        computePlainStyles();
        fillDrawingGaps();
      }
      installRequests(server);
    });
    this.server = server;
    moveDateWith(() => this.clock.now);
  }

  override async begin(): Promise<void> {
    await super.begin();
    this.server.reset();
  }

  override end(): boolean {
    // The first call puts back the globals that libraries changed, and the second tells whether that worked.
    super.end();
    const root = document.documentElement;
    for (const name of root.getAttributeNames()) root.removeAttribute(name);
    document.head.replaceChildren();
    localStorage.clear();
    sessionStorage.clear();
    for (const [name] of document.cookie.matchAll(/(?<=^|; )[^=;]+/g)) document.cookie = `${name}=; max-age=0; path=/`;
    History.prototype.replaceState.call(history, null, '', this.address);
    // Routers wrap these.
    for (const name of ['pushState', 'replaceState']) Reflect.deleteProperty(history, name);
    return super.end();
  }
}
