import type {ReactNode} from 'react';

type Factory = (module: {exports: unknown}, exports: unknown, require: (id: string) => unknown) => void;

interface LegacyReactDom {
  render(element: ReactNode, container: Element): void;
  unmountComponentAtNode(container: Element): void;
}

/** Gives the page's library what React 17 lacks: `createRoot`, and the one package that it requires. */
export function adaptReact17(): void {
  const library = Reflect.get(globalThis, 'lockstepLibrary') as Record<string, {imports: object; factory: Factory}>;
  library['object-assign'] ??= {imports: {}, factory: module => void (module.exports = Object.assign)};
  library['react-dom/client'] ??= {
    imports: {},
    factory(module, _exports, require) {
      const reactDom = require('react-dom') as LegacyReactDom;
      // Its listeners must be on the container before the first run, as they are in later versions.
      const createRoot = (container: Element): object => {
        reactDom.render(null, container);
        return {
          render: (element: ReactNode) => reactDom.render(element, container),
          unmount: () => reactDom.unmountComponentAtNode(container),
        };
      };
      module.exports = {createRoot};
    },
  };
}
