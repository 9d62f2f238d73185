import {override} from '../../runtime/in-page/globals.js';

/** The parts of React's tree that its developer tools read too. */
interface Fiber {
  tag: number;
  flags: number;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
}

/** Plain, `forwardRef` and `memo` function components. */
const FUNCTION_TAGS = [0, 11, 15];
const PERFORMED_WORK = 1;

/** Counts the committed renders of function components. Call it before React loads. */
export function countRenders(): () => number {
  let count = 0;
  const onCommitFiberRoot = (_renderer: number, root: {current: Fiber}): void => {
    const pending = [root.current];
    for (let fiber = pending.pop(); fiber; fiber = pending.pop()) {
      if (FUNCTION_TAGS.includes(fiber.tag) && fiber.flags & PERFORMED_WORK) count++;
      if (fiber.sibling) pending.push(fiber.sibling);
      // Children that both trees share were skipped, and their flags are old.
      if (fiber.child && fiber.child !== fiber.alternate?.child) pending.push(fiber.child);
    }
  };
  override(globalThis, {__REACT_DEVTOOLS_GLOBAL_HOOK__: {supportsFiber: true, inject: () => 1, onCommitFiberRoot}});
  return () => count;
}
