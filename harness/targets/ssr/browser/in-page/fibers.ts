// What we read of React's own tree. No public API tells what React has hydrated, hidden or still waits for.
// These fields and numbers have been the same since React 18.0.

export interface Hook {
  memoizedState: unknown;
  baseQueue: unknown;
  queue: {dispatch?: unknown; getSnapshot?: unknown; action?: unknown; lastRenderedReducer?: unknown} | null;
  next: Hook | null;
}

export interface ContextRead {
  context: unknown;
  memoizedValue: unknown;
  next: ContextRead | null;
}

export interface Fiber {
  tag: number;
  key: string | null;
  index: number;
  elementType: unknown;
  stateNode: unknown;
  memoizedProps: Record<string, unknown> | null;
  memoizedState: unknown;
  dependencies: {firstContext: ContextRead | null} | null;
  updateQueue: {events?: {ref: {impl: unknown}; nextImpl: unknown}[] | null} | null;
  lanes: number;
  flags: number;
  child: Fiber | null;
  sibling: Fiber | null;
}

export interface FiberRoot {
  current: Fiber;
  pendingLanes: number;
  suspendedLanes: number;
  pingCache: unknown;
  cancelPendingCommit?: unknown;
}

export const TAG = {
  function: 0,
  class: 1,
  root: 3,
  portal: 4,
  element: 5,
  text: 6,
  provider: 10,
  forwardRef: 11,
  suspense: 13,
  simpleMemo: 15,
  dehydrated: 18,
  offscreen: 22,
  hoistable: 26,
  singleton: 27,
  activity: 31,
};
const DID_CAPTURE = 128;

/** The root that React has made on `container`, if any. */
export function rootOn(container: Node): FiberRoot | undefined {
  const key = Object.keys(container).findLast(
    name => name.startsWith('__reactContainer$') && Reflect.get(container, name),
  );
  return key === undefined ? undefined : ((Reflect.get(container, key) as Fiber).stateNode as FiberRoot);
}

/** React switches `root.current` once a commit has changed the DOM, and before any layout effect runs. */
export function onEachCommit(root: FiberRoot, listener: () => void): void {
  let {current} = root;
  Object.defineProperty(root, 'current', {
    get: () => current,
    set(next: Fiber) {
      current = next;
      listener();
    },
  });
}

export function isDehydrated(root: FiberRoot): boolean {
  return (root.current.memoizedState as {isDehydrated?: boolean} | null)?.isDehydrated === true;
}

export function hasHooks({tag}: Fiber): boolean {
  return tag === TAG.function || tag === TAG.forwardRef || tag === TAG.simpleMemo;
}

export function hooksOf(fiber: Fiber): Hook[] {
  const hooks: Hook[] = [];
  if (hasHooks(fiber)) for (let hook = fiber.memoizedState as Hook | null; hook; hook = hook.next) hooks.push(hook);
  return hooks;
}

export function contextReadsOf(fiber: Fiber): ContextRead[] {
  const reads: ContextRead[] = [];
  for (let read = fiber.dependencies?.firstContext; read; read = read.next) reads.push(read);
  return reads;
}

/** Whether this is an error boundary that has just caught an error. */
export function hasCaught({tag, flags}: Fiber): boolean {
  return tag === TAG.class && (flags & DID_CAPTURE) !== 0;
}
