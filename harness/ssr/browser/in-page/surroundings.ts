import {override} from '../../../runtime/in-page/globals.js';

/** A click on a button may submit a form or follow a link. React's handlers have run by the time that these do. */
export function stayOnPage(): void {
  window.addEventListener('submit', event => event.preventDefault());
  window.addEventListener('click', event => {
    for (let node = event.target as Element | null; node; node = node.parentElement) {
      if (node.localName === 'a') event.preventDefault();
    }
  });
}

/** jsdom has no `MathMLElement`, and so gives MathML neither `style` nor `dataset`. React needs both. */
export function withMathMl(): void {
  if ('MathMLElement' in window) return;
  for (const name of ['style', 'dataset'] as const) {
    Object.defineProperty(Element.prototype, name, {
      configurable: true,
      get(this: Element): object {
        const twin = document.createElementNS('http://www.w3.org/1999/xhtml', 'div');
        twin.setAttribute('style', this.getAttribute('style') ?? '');
        const changed = (): true => {
          for (const attribute of twin.attributes) this.setAttribute(attribute.name, attribute.value);
          return true;
        };
        return new Proxy(twin[name], {
          set: (target, key, value) => Reflect.set(target, key, value) && changed(),
          get(target, key): unknown {
            const value: unknown = Reflect.get(target, key);
            return typeof value === 'function'
              ? (...args: unknown[]) => [value.apply(target, args), changed()][0]
              : value;
          },
        });
      },
    });
  }
}

/** View transitions and images run on the browser's own clock. Without them, React changes the page at once. */
export function withoutLayout(): void {
  override(Document.prototype, {startViewTransition: undefined});
  override(HTMLImageElement.prototype, {decode: undefined, complete: true});
  override(Element.prototype, {getBoundingClientRect: () => new DOMRect()});
}
