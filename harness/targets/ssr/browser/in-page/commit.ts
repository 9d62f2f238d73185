import {type Fiber, type FiberRoot, hasCaught, type Hook, TAG} from './fibers.js';

/** Marks the component that we put around a client render, which must not count in any path. */
export const OUR_WRAPPER = 'isLockstepWrapper';

/** One fiber as a commit left it. React reuses fibers, so what a later commit is compared with is copied here. */
export interface Place {
  fiber: Fiber;
  /** The way down from the root. It is the same in every render of the app, and begins with its ancestors' paths. */
  path: string;
  parent?: Place;
  /** The nearest boundary above, or the root. React hydrates one such region at a time. */
  region?: Place;
  type: unknown;
  props: Record<string, unknown>;
  node?: Node;
  /** Of a boundary that has not hydrated: the comment at the start of the server's HTML. */
  dehydrated?: Comment;
  /** Inside content that is suspended, or in a hidden Activity. */
  hidden: boolean;
  /** The value of a provider, or the status that a form gives to what is in it. */
  provided?: unknown;
  /** Whether it was there in the commit before, with the same types all the way up. */
  stays: boolean;
  /** Whether, since it was mounted, a provider above it has changed. */
  hasNewContext: boolean;
  /** Whether, since it was mounted, it has been given new props. */
  hasNewProps: boolean;
  /** Of a boundary: whether it has ever waited for a promise. */
  hasSuspended: boolean;
}

/** React's tree after one commit. */
export class Commit {
  readonly places = new Map<string, Place>();
  readonly byNode = new Map<Node, Place>();

  constructor(root?: FiberRoot, previous?: Commit) {
    if (root) this.add(root.current, '', undefined, previous);
  }

  /** The element that `place` lies in, or the portal. */
  static hostAround({parent}: Place): Place | undefined {
    return !parent || parent.node || parent.fiber.tag === TAG.portal ? parent : Commit.hostAround(parent);
  }

  private add(fiber: Fiber, path: string, parent: Place | undefined, previous: Commit | undefined): void {
    const place = placeOf(fiber, path, parent, previous);
    this.places.set(path, place);
    if (place.node) this.byNode.set(place.node, place);
    const isWrapped = fiber.tag === TAG.root && OUR_WRAPPER in Object(fiber.child?.elementType);
    for (let child = isWrapped ? fiber.child?.child : fiber.child; child; child = child.sibling) {
      const own = `${path}${child.tag}.${child.key === null ? child.index : JSON.stringify(child.key)}/`;
      this.add(child, this.places.has(own) ? `${own}${child.index}/` : own, place, previous);
    }
  }
}

function placeOf(fiber: Fiber, path: string, parent: Place | undefined, previous: Commit | undefined): Place {
  const {tag, memoizedState} = fiber;
  // When a stylesheet's address changes, only the resource in its state knows the new node.
  const stateNode = tag === TAG.hoistable && memoizedState ? Object(memoizedState).instance : fiber.stateNode;
  const isHost = tag === TAG.element || tag === TAG.text || tag === TAG.hoistable || tag === TAG.singleton;
  const type = tag === TAG.portal ? (stateNode as {containerInfo: unknown}).containerInfo : fiber.elementType;
  const props = (tag !== TAG.text && fiber.memoizedProps) || NO_PROPS;
  const old = previous?.places.get(path);
  const stays = old !== undefined && old.type === type && (!parent || (parent.stays && !hasCaught(parent.fiber)));
  const before = stays ? old : undefined;
  const status = tag === TAG.element ? (memoizedState as Hook | null)?.memoizedState : undefined;
  const provided = tag === TAG.provider ? props['value'] : status;
  return {
    fiber,
    path,
    parent,
    region: parent && (isBoundary(parent.fiber) || !parent.parent ? parent : parent.region),
    type,
    props,
    node: isHost ? ((stateNode as Node | null) ?? undefined) : undefined,
    dehydrated: isBoundary(fiber)
      ? ((memoizedState as {dehydrated?: Comment} | null)?.dehydrated ?? undefined)
      : undefined,
    hidden: parent !== undefined && (parent.hidden || hidesChildren(parent.fiber)),
    provided,
    stays,
    // React then keeps a set of the promises, on one of the boundary's two fibers.
    hasSuspended: isBoundary(fiber) && (stateNode !== null || before?.hasSuspended === true),
    hasNewContext:
      before !== undefined &&
      (before.hasNewContext || !Object.is(before.provided, provided) || getsNewContext(parent, previous)),
    hasNewProps: before !== undefined && (before.hasNewProps || before.props !== props),
  };
}

const NO_PROPS: Place['props'] = {};

/** Whether a provider at or above `place` changed in this very commit. */
function getsNewContext(place: Place | undefined, previous: Commit | undefined): boolean {
  if (!place?.hasNewContext) return false;
  return (
    !Object.is(previous?.places.get(place.path)?.provided, place.provided) || getsNewContext(place.parent, previous)
  );
}

function isBoundary({tag}: Fiber): boolean {
  return tag === TAG.suspense || tag === TAG.activity;
}

export function hidesChildren({tag, memoizedState}: Fiber): boolean {
  return tag === TAG.offscreen && memoizedState !== null;
}
