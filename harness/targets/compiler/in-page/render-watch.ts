/** The part of React's tree that its developer tools read too. */
interface Fiber {
  tag: number;
  key: string | null;
  elementType: unknown;
  flags: number;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
}

/** The key of the fragment that parts a fixture from the wrapper and our own components. */
export const FIXTURE_KEY = 'lockstep fixture';

/** Function, class, `forwardRef` and `memo` components. */
const COMPONENT_TAGS = new Set([0, 1, 11, 15]);
/** Elements, text, hoisted elements, and `<html>`, `<head>` and `<body>`. */
const DOM_TAGS = new Set([5, 6, 26, 27]);
const PERFORMED_WORK = 1;

/** What a fixture and the components below it did so far. */
export interface RenderWatch {
  /** Committed renders of components. */
  renders: number;
  /** Whether it ever put anything in the page. */
  showed: boolean;
  /** The component that counts, when the fixture is a parent or story of it. */
  only?: unknown;
}

/** Call it before React loads. */
export function watchRenders(): RenderWatch {
  const watch: RenderWatch = {renders: 0, showed: false};
  function visit(parent: Fiber, isInside: boolean): void {
    // React shares the children of a tree that it skipped, and their flags are those of an earlier render.
    if (parent.child === parent.alternate?.child) return;
    for (let fiber = parent.child; fiber; fiber = fiber.sibling) {
      if (isInside && COMPONENT_TAGS.has(fiber.tag) && fiber.flags & PERFORMED_WORK) watch.renders++;
      if (isInside && DOM_TAGS.has(fiber.tag)) watch.showed = true;
      visit(fiber, isInside || (watch.only ? fiber.elementType === watch.only : fiber.key === FIXTURE_KEY));
    }
  }
  const onCommitFiberRoot = (_renderer: number, root: {current: Fiber}): void => visit(root.current, false);
  Object.assign(globalThis, {
    __REACT_DEVTOOLS_GLOBAL_HOOK__: {supportsFiber: true, inject: () => 1, onCommitFiberRoot},
  });
  return watch;
}
