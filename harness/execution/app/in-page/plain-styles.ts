import {override} from '../../in-page/globals.js';

const INLINE = /^(?:a|abbr|b|code|em|i|img|label|small|span|strong|sub|sup|svg|time)$/;
const INLINE_BLOCK = /^(?:button|input|select|textarea)$/;
const INITIAL: Record<string, string> = {visibility: 'visible', position: 'static', direction: 'ltr', opacity: '1'};

/**
 * Makes jsdom's `getComputedStyle` read only an element's own `style`. An app's style sheets are not loaded anyway, and
 * matching jsdom's default sheet against every ancestor takes longer than rendering a menu does.
 */
export function computePlainStyles(): void {
  override(globalThis, {
    getComputedStyle(element: HTMLElement): object {
      const valueOf = (name: string): string =>
        element.style?.getPropertyValue(name) || (name === 'display' ? displayOf(element) : (INITIAL[name] ?? ''));
      const known = {getPropertyValue: valueOf, getPropertyPriority: () => '', length: 0};
      return new Proxy(known, {
        get: (target, key) =>
          typeof key === 'symbol' || key in target
            ? Reflect.get(target, key)
            : valueOf(key.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)),
      });
    },
  });
}

function displayOf(element: HTMLElement): string {
  const {localName} = element;
  if (element.hasAttribute('hidden') || (localName === 'dialog' && !element.hasAttribute('open'))) return 'none';
  return INLINE.test(localName) ? 'inline' : INLINE_BLOCK.test(localName) ? 'inline-block' : 'block';
}
