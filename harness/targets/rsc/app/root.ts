import type * as ReactModule from 'react';

export interface Root {
  element: ReactModule.ReactElement;
  /** Shows another tree in a transition, as a router does. */
  refresh(tree: unknown): void;
}

/** What a framework puts above a tree. `tree` is a promise of it. */
export function rootOf({createElement, startTransition, use, useState}: typeof ReactModule, tree: unknown): Root {
  let show: ((tree: unknown) => void) | undefined;
  function Router(): ReactModule.ReactNode {
    const [current, setCurrent] = useState(tree);
    show = setCurrent;
    return use(current as Promise<ReactModule.ReactNode>);
  }
  return {element: createElement(Router), refresh: next => startTransition(() => show?.(next))};
}
