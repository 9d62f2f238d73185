import type {Build} from '../../../case/types.js';
import type {ReactSubject} from '../../../subjects/types.js';
import {scriptsFor} from '../app/library.js';
import type {App, Entry} from '../app/types.js';
import {type RenderPlan, serverPlan} from '../plan.js';
import {IdleCache} from '../../../execution/idle-cache.js';
import {Realm} from './realm.js';
import type {RecordedResponse} from './types.js';

const ENTRIES: Record<RenderPlan['renderer'], string[]> = {
  pipeable: ['react-dom/server.node'],
  string: ['react-dom/server.node'],
  readable: ['react-dom/server.browser'],
  edge: ['react-dom/server.edge'],
  'readable-node': ['react-dom/server.node'],
  'prerender-web': ['react-dom/server.node', 'react-dom/static.node'],
  prerender: ['react-dom/server.node', 'react-dom/static.node'],
};

const idleRealms = new IdleCache<Realm>();

/** Renders pages, for one case, with a newly loaded React. Close it, so that the next case can have its realm. */
export class Server {
  private readonly key: string;
  private readonly realm: Realm;

  constructor(
    private readonly react: ReactSubject,
    build: Build,
  ) {
    this.key = JSON.stringify([react, build]);
    const idle = idleRealms.take(this.key);
    this.realm = idle?.exports.begin() ? idle : new Realm({bundle: 'harness/targets/ssr/server/server.page.js'});
    if (this.realm !== idle) this.realm.exports.begin();
  }

  /** Throws what the page's modules throw when they load. */
  describe(app: App): Entry {
    this.load(app, []);
    return structuredClone(this.realm.exports.describe(app));
  }

  /** With `clientValues`, a resource that would reject gives its message instead. */
  async render(app: App, plan: RenderPlan, {clientValues = false} = {}): Promise<RecordedResponse> {
    this.load(app, ENTRIES[plan.renderer]);
    try {
      return await this.realm.exports.render(app, serverPlan(plan), clientValues);
    } finally {
      this.realm.close();
    }
  }

  close(): Promise<void> {
    return idleRealms.put(this.key, this.realm);
  }

  private load(app: App, entries: string[]): void {
    this.realm.load(scriptsFor(app, this.react, entries));
  }
}

export function bytesOf(recording: RecordedResponse): Buffer {
  return Buffer.concat(recording.writes);
}

/** The output as text. NUL bytes are left out: `encoding` reports them, and they must not fail every other check too. */
export function htmlOf(recording: RecordedResponse): string {
  return bytesOf(recording).toString().replaceAll('\0', '');
}

/** Whether some part of the page may have been left to the client. */
export function hasFailures(recording: RecordedResponse): boolean {
  const {aborted, disconnectedAt, errors, shellError} = recording;
  return aborted || disconnectedAt !== undefined || errors.length > 0 || shellError !== undefined;
}

/** Whether there is a whole response for a browser to load. */
export function isComplete(recording: RecordedResponse): boolean {
  return recording.endedAt !== undefined && recording.calls.onShellReady > 0 && recording.shellError === undefined;
}
