import {override} from './globals.js';

/** Replaces every way to reach a network by one that fails as it would on a machine that is offline. */
export function goOffline(): void {
  class Connection extends EventTarget {
    readyState = 0;
    protected fail(finalState: number, events: string[]): void {
      setTimeout(() => {
        this.readyState = finalState;
        for (const type of events) {
          const event = new Event(type);
          (Reflect.get(this, `on${type}`) as EventListener | undefined)?.call(this, event);
          this.dispatchEvent(event);
        }
      });
    }
  }
  class Socket extends Connection {
    static readonly CONNECTING = 0;
    static readonly OPEN = 1;
    static readonly CLOSING = 2;
    static readonly CLOSED = 3;
    constructor(readonly url: string) {
      super();
      this.fail(Socket.CLOSED, ['error', 'close']);
    }
    send(): void {}
    close(): void {}
  }
  class Request extends Connection {
    static readonly DONE = 4;
    readonly status = 0;
    readonly responseText = '';
    readonly upload = new EventTarget();
    open(): void {}
    abort(): void {}
    setRequestHeader(): void {}
    overrideMimeType(): void {}
    getResponseHeader = (): null => null;
    getAllResponseHeaders = (): string => '';
    send(): void {
      this.fail(Request.DONE, ['readystatechange', 'error', 'loadend']);
    }
  }
  override(globalThis, {
    fetch: () => Promise.reject(new TypeError('Failed to fetch')),
    XMLHttpRequest: Request,
    WebSocket: Socket,
    EventSource: Socket,
    WebTransport: undefined,
    RTCPeerConnection: undefined,
  });
  override(navigator, {sendBeacon: () => false});
}
