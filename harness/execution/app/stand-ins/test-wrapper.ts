import {type ComponentType, createContext, createElement, type ReactNode, useContext} from 'react';

type Wrapper = ComponentType<{children?: ReactNode}>;

/**
 * The surroundings that an app's own `render` helper gives its tests, such as providers and a user who is signed in.
 * We call the helper, and stop it where it hands its tree to Testing Library.
 */
export function wrapperFromTests(render: (ui: ReactNode) => unknown): Wrapper {
  const Children = createContext<ReactNode>(null);
  const Slot = (): ReactNode => useContext(Children);
  let outcome: {tree: ReactNode} | {error: unknown} | undefined;
  Object.assign(globalThis, {
    lockstepTestRender(ui: ReactNode, {wrapper}: {wrapper?: Wrapper} = {}): never {
      outcome = {tree: wrapper ? createElement(wrapper, null, ui) : ui};
      throw new Error('The rest of the helper needs a test runner');
    },
  });
  (async () => render(createElement(Slot)))().catch(error => (outcome ??= {error}));
  return function FromTests({children}) {
    if (outcome && 'tree' in outcome) return createElement(Children.Provider, {value: children}, outcome.tree);
    throw outcome?.error ?? new Error('The test helper never renders');
  };
}
