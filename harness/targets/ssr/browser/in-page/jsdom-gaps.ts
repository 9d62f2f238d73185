import {override} from '../../../../execution/in-page/globals.js';

/** Makes jsdom do as a browser does, where React's output was seen to depend on it. */
export function fillJsdomGaps(): void {
  if (!navigator.userAgent.includes('jsdom')) return;
  override(window, {CSS: {escape: (name: string) => name.replace(/[^\w\u0080-\uffff-]/g, '\\$&')}});
  addMathMlProperties();
  computeMathMlStyles();
  letInsertedOptionsWin();
  protectSelectorStrings();
}

/** jsdom has no `MathMLElement`, and so gives MathML neither `style` nor `dataset`. React needs both. */
function addMathMlProperties(): void {
  for (const name of ['style', 'dataset'] as const) {
    Object.defineProperty(Element.prototype, name, {
      configurable: true,
      get(this: Element): object {
        const twin = htmlTwinOf(this);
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

/** jsdom throws for an element that has no `style` of its own. React asks when it names a view transition. */
function computeMathMlStyles(): void {
  const {getComputedStyle} = window;
  override(window, {
    getComputedStyle: (element: Element, pseudoElement?: string | null) =>
      getComputedStyle(
        element instanceof HTMLElement || element instanceof SVGElement ? element : htmlTwinOf(element),
        pseudoElement,
      ),
  });
}

function htmlTwinOf(element: Element): HTMLElement {
  const twin = document.createElementNS('http://www.w3.org/1999/xhtml', 'div');
  if (element.hasAttribute('style')) twin.setAttribute('style', element.getAttribute('style') ?? '');
  return twin;
}

/** jsdom rewrites `&` and surrogate pairs even inside a selector's strings, so React would not find its resources. */
function protectSelectorStrings(): void {
  const escape = (character: string): string => `\\${character.codePointAt(0)?.toString(16)} `;
  const protect = (selector: string): string =>
    `${selector}`.replace(/"(?:\\[^]|[^"\\])*"/g, text => text.replace(/[&\u{10000}-\u{10ffff}]/gu, escape));
  for (const {prototype} of [Document, Element]) {
    for (const name of ['querySelector', 'querySelectorAll'] as const) {
      const original: (selector: string) => unknown = prototype[name];
      override(prototype, {
        [name](this: ParentNode, selector: string): unknown {
          return original.call(this, protect(selector));
        },
      });
    }
  }
}

/** A selected option that joins a select takes the choice. jsdom gives it to the last of the two. */
function letInsertedOptionsWin(): void {
  const {insertBefore} = Node.prototype;
  override(Node.prototype, {
    insertBefore(this: Node, node: Node, before: Node | null): Node {
      const options = node instanceof HTMLOptGroupElement ? [...node.children] : [node];
      const chosen = options.findLast(
        (option): option is HTMLOptionElement => option instanceof HTMLOptionElement && option.selected,
      );
      insertBefore.call(this, node, before);
      if (chosen && !chosen.selected) chosen.selected = true;
      return node;
    },
  });
}
