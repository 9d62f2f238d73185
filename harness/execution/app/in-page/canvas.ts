import {override} from '../../in-page/globals.js';

/** What the calls that must give something give. */
const RESULTS: Record<string, () => unknown> = {
  measureText: () => ({width: 0}),
  getImageData: () => ({data: new Uint8ClampedArray(4)}),
  getLineDash: () => [],
  createLinearGradient: () => ({addColorStop() {}}),
  createRadialGradient: () => ({addColorStop() {}}),
};

/** Gives jsdom a canvas that draws nothing and SVG that measures nothing, so that a page with a chart still renders. */
export function fillDrawingGaps(): void {
  override(HTMLCanvasElement.prototype, {
    getContext(this: HTMLCanvasElement, kind: string): object | null {
      if (kind !== '2d') return null;
      const get = (state: object, name: string): unknown =>
        name in state || name === 'then' ? Reflect.get(state, name) : (RESULTS[name] ?? (() => {}));
      return new Proxy({canvas: this}, {get});
    },
    toDataURL: () => 'data:,',
  });
  override(SVGElement.prototype, {
    getBBox: () => new DOMRect(),
    getComputedTextLength: () => 0,
    getTotalLength: () => 0,
    getScreenCTM: () => null,
  });
}
