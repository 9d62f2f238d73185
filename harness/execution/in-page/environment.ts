import {override} from './globals.js';
import {goOffline} from './offline.js';

const FROZEN_TIME = Date.UTC(2024, 0, 15, 12);

let randomState = 0;
let elapsed = (): number => 0;

/** Makes the page repeatable and offline, and gives jsdom and Chromium the same answers about layout. */
export function installEnvironment(): void {
  freezeDate();
  override(Math, {random});
  override(crypto, {getRandomValues, randomUUID});
  goOffline();
  override(globalThis, {
    matchMedia: (media: string) =>
      Object.assign(new EventTarget(), {media, matches: false, onchange: null, addListener() {}, removeListener() {}}),
    ResizeObserver: SilentObserver,
    IntersectionObserver: SilentObserver,
    alert() {},
    confirm: () => true,
    prompt: () => null,
    open: () => null,
    print() {},
  });
}

/** From now on, `Date` is this many milliseconds past the frozen time. */
export function moveDateWith(milliseconds: () => number): void {
  elapsed = milliseconds;
}

export function seedRandom(seed: number): void {
  randomState = Math.imul(seed + 1, 0x2c1b3c6d);
}

/** A Weyl sequence through MurmurHash3's finaliser. */
function random(): number {
  randomState = (randomState + 0x9e3779b9) | 0;
  let bits = Math.imul(randomState ^ (randomState >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

function getRandomValues<T extends ArrayBufferView>(view: T): T {
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  bytes.set(bytes.map(() => random() * 256));
  return view;
}

function randomUUID(): string {
  return '########-####-4###-8###-############'.replace(/#/g, () => Math.floor(random() * 16).toString(16));
}

function freezeDate(): void {
  const RealDate = Date;
  const now = (): number => FROZEN_TIME + Math.floor(elapsed());
  const FrozenDate = new Proxy(RealDate, {
    construct: (target, args, newTarget) => Reflect.construct(target, args.length > 0 ? args : [now()], newTarget),
    apply: () => new RealDate(now()).toString(),
  });
  override(RealDate, {now});
  override(RealDate.prototype, {constructor: FrozenDate});
  override(globalThis, {Date: FrozenDate});
}

/** The real observers report on the browser's own frames, which our clock does not control. */
class SilentObserver {
  observe(): void {}
  unobserve(): void {}
  disconnect(): void {}
  takeRecords(): never[] {
    return [];
  }
}
