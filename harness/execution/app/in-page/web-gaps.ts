import {override} from '../../in-page/globals.js';

/** Gives the page what apps and their packages look for as they load. What would run on a browser's own clock is silent. */
export function fillWebGaps(): void {
  class Silent extends EventTarget {
    postMessage(): void {}
    close(): void {}
    terminate(): void {}
  }
  override(globalThis, {BroadcastChannel: Silent, Worker: Silent, scrollTo() {}, scroll() {}, scrollBy() {}});
  const missing = Object.entries({
    TextEncoder: Encoder,
    TextDecoder: Decoder,
    WritableStream: Silent,
    TransformStream: Silent,
  });
  override(globalThis, Object.fromEntries(missing.filter(([name]) => !(name in globalThis))));
  // An error that no library expects of it is all that jsdom has for these.
  override(HTMLMediaElement.prototype, {async play() {}, pause() {}, load() {}});
}

class Encoder {
  encode(text = ''): Uint8Array {
    return Uint8Array.from(unescape(encodeURIComponent(text)), character => character.charCodeAt(0));
  }
}

class Decoder {
  decode(bytes: ArrayBuffer | Uint8Array = new Uint8Array()): string {
    return decodeURIComponent(
      Array.from(new Uint8Array(bytes), byte => `%${byte.toString(16).padStart(2, '0')}`).join(''),
    );
  }
}
