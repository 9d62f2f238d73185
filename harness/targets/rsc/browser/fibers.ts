// No public API tells which components are mounted or under which keys, so this reads React's own tree.
import type {Probes} from '../app/probes.js';
import type {Mounted} from './types.js';

interface Fiber {
  type: {isProbe?: true; displayName?: string} | null;
  key: string | null;
  index: number;
  memoizedProps: object | null;
  memoizedState: {memoizedState: object};
  child: Fiber | null;
  sibling: Fiber | null;
}

const FRAGMENT = Symbol.for('react.fragment');
const instances = new WeakMap<object, number>();
let lastInstance = 0;

/** The client components of a root, in document order. `resultOf` gives what a server component returned for its props. */
export function mountedIn(root: unknown, probes: Probes, resultOf?: (props: object) => unknown): Mounted[] {
  const mounted: Mounted[] = [];
  const visit = (first: Fiber | null | undefined, above: string[], wrappingAbove: string): void => {
    for (let fiber = first; fiber; fiber = fiber.sibling) {
      const {type, key, index, memoizedProps: props} = fiber;
      const keys = key === null && index === 0 ? above : [...above, key ?? `#${index}`];
      if (type?.isProbe && props) {
        const state = fiber.memoizedState.memoizedState;
        if (!instances.has(state)) instances.set(state, ++lastInstance);
        const sighting = probes.sightings[probes.numberOf(type.displayName as string, props)] as Mounted;
        // Flight joins keys with commas too.
        mounted.push({
          ...sighting,
          instance: instances.get(state) as number,
          keys: keys.join(),
          wrapping: wrappingAbove,
        });
      }
      // A fragment's fiber has its children in the place of props.
      const children =
        Object(props) === props
          ? (resultOf?.(props as object) ?? Reflect.get(props as object, 'children') ?? props)
          : null;
      visit(fiber.child, keys, wrappingAbove + wrappingOf(children));
    }
  };
  visit((root as {_internalRoot?: {current: Fiber}} | undefined)?._internalRoot?.current.child, [], '');
  return mounted;
}

function wrappingOf(node: unknown): string {
  if (typeof node !== 'object' || node === null) return '';
  if (Symbol.iterator in node) return '[]';
  const {type, key, props} = node as {type?: unknown; key?: unknown; props?: {children?: unknown}};
  return type === FRAGMENT && key === null ? `<>${wrappingOf(props?.children)}` : '';
}
