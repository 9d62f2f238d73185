/** The part of React's tree that its developer tools read too. */
interface Fiber {
  tag: number;
  flags: number;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
}

/** Function, class, `forwardRef` and `memo` components. */
const COMPONENT_TAGS = new Set([0, 1, 11, 15]);
const PERFORMED_WORK = 1;

/** Counts committed renders of components, from now on. Call it before React loads. */
export function countRenders(): () => number {
  let count = 0;
  const hook = {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot: (_renderer: number, root: {current: Fiber}) => void (count += rendersBelow(root.current)),
  };
  Object.assign(globalThis, {__REACT_DEVTOOLS_GLOBAL_HOOK__: hook});
  return () => count;
}

function rendersBelow(parent: Fiber): number {
  // React shares the children of a tree that it skipped, and their flags are those of an earlier render.
  if (parent.child === parent.alternate?.child) return 0;
  let count = 0;
  for (let fiber = parent.child; fiber; fiber = fiber.sibling) {
    count += Number(COMPONENT_TAGS.has(fiber.tag) && (fiber.flags & PERFORMED_WORK) !== 0) + rendersBelow(fiber);
  }
  return count;
}
