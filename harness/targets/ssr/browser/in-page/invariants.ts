// What must hold of any React tree at any moment. These need no second render to compare with, so they also catch the
// bugs that hydration shares with a client render.
import type {Violation} from '../types.js';
import {type Commit, hidesChildren, type Place} from './commit.js';
import {contextReadsOf, type Hook, hooksOf, TAG} from './fibers.js';
import {isForeign} from './origins.js';
import {isShown, nodesOfBoundary} from './walk.js';

function violation(symptom: string, nodes: Node[] = []): Violation {
  const labelOf = (node: Node): string => (node instanceof Element ? `<${node.localName}>` : 'a text');
  return {check: 'invariants', symptom, detail: nodes.map(labelOf).join(' ')};
}

/** A boundary shows its fallback or its content, never both, and a hidden Activity shows nothing. */
export function* visibilityViolations(commit: Commit): Generator<Violation> {
  for (const place of commit.places.values()) {
    if (!place.hidden) {
      if (isHiddenByMistake(place)) yield violation('content stays hidden', [place.node as Node]);
      continue;
    }
    const nodes = place.dehydrated
      ? nodesOfBoundary(place.dehydrated)
      : place.fiber.tag <= TAG.text
        ? [place.node]
        : [];
    const shown = nodes.filter((node): node is Node => node !== undefined && isVisible(node));
    if (shown.length === 0) continue;
    const what = place.dehydrated ? "the server's HTML" : isBehindPortal(place) ? 'a portal' : 'content';
    const isSuspended = hiderOf(place).parent?.fiber.tag === TAG.suspense;
    yield violation(`${what} shows ${isSuspended ? 'beside a fallback' : 'in a hidden Activity'}`, shown);
  }
}

function hiderOf(place: Place): Place {
  return place.parent?.hidden ? hiderOf(place.parent) : (place.parent as Place);
}

function isBehindPortal({parent}: Place): boolean {
  return (
    parent !== undefined && !hidesChildren(parent.fiber) && (parent.fiber.tag === TAG.portal || isBehindPortal(parent))
  );
}

function isVisible(node: Node): boolean {
  const isEmpty = node instanceof Element ? !isShown(node) || isForeign(node) : !(node instanceof Text && node.data);
  if (isEmpty || !node.isConnected) return false;
  for (let element = node instanceof Element ? node : node.parentElement; element; element = element.parentElement) {
    if (displaysNone(element)) return false;
  }
  return true;
}

export function displaysNone(element: Element): boolean {
  return /(?:^|[;\s])display:\s*none/.test(element.getAttribute('style') ?? '');
}

/** React hides an element with `!important`, which no `style` prop can ask for, and a text by emptying it. */
function isHiddenByMistake({fiber, node}: Place): boolean {
  if (fiber.tag === TAG.text) return (node as Text).data === '' && String(fiber.memoizedProps) !== '';
  return fiber.tag === TAG.element && /display: none !important/.test((node as Element).getAttribute('style') ?? '');
}

/** An element whose place, key and type stay the same, all the way up, stays the same node. */
export function* remountViolations(commit: Commit, previous: Commit): Generator<Violation> {
  for (const {fiber, stays, node, path} of commit.byNode.values()) {
    if (fiber.tag === TAG.element && stays && previous.places.get(path)?.node !== node)
      yield violation('a node that no update touched is replaced', [node as Node]);
  }
}

/** For a root that has no work left: nothing is pending, and nothing is out of date. */
export function* restViolations(commit: Commit): Generator<Violation> {
  for (const place of commit.places.values()) {
    if (place.hidden) continue;
    if (hooksOf(place.fiber).some(isPending) || (place.fiber.tag === TAG.element && Object(place.provided).pending))
      yield violation('a transition stays pending when nothing is left to do');
    if (hooksOf(place.fiber).some(hook => hook.baseQueue)) yield violation('an update is never applied');
    if (hooksOf(place.fiber).some(isBehindItsStore)) yield violation('a store has changed and its reader has not');
    if (place.fiber.updateQueue?.events?.some(({ref, nextImpl}) => ref.impl !== nextImpl))
      yield violation('an effect event keeps an old closure');
  }
}

/** Whatever shows has the current value of each context that it reads, and the current status of its form. */
export function* contextViolations(commit: Commit): Generator<Violation> {
  for (const place of commit.places.values()) {
    if (place.hidden) continue;
    for (const {context, memoizedValue} of contextReadsOf(place.fiber)) {
      // A provider whose child is its own context reads that itself.
      const provider = providerOf(context, place);
      if (provider && !Object.is(provider.provided, memoizedValue)) yield violation('a context has a stale value');
      const isStatus = !provider && ['pending', 'data', 'method', 'action'].every(key => key in Object(memoizedValue));
      if (isStatus && Object(memoizedValue).pending !== isInPendingForm(place))
        yield violation("a form's status is stale");
    }
  }
}

function isInPendingForm({parent}: Place): boolean {
  return (
    parent !== undefined &&
    (parent.type === 'form' ? Object(parent.provided).pending === true : isInPendingForm(parent))
  );
}

/** Only primitives are compared. A store may hand out a new object for reasons of its own. */
function isBehindItsStore({queue, memoizedState}: Hook): boolean {
  if (typeof queue?.getSnapshot !== 'function' || Object(memoizedState) === memoizedState) return false;
  try {
    return !Object.is(queue.getSnapshot(), memoizedState);
  } catch {
    return false;
  }
}

/** `useTransition` keeps its flag just before its start function, and `useActionState` just before its queue of actions. */
function isPending({memoizedState, queue, next}: Hook): boolean {
  if (memoizedState !== true || !queue || queue.dispatch || !next) return false;
  return next.queue ? 'action' in next.queue : typeof next.memoizedState === 'function';
}

function providerOf(context: unknown, place: Place | undefined): Place | undefined {
  if (!place) return undefined;
  const isIt = place.fiber.tag === TAG.provider && (Object(place.type)._context ?? place.type) === context;
  return isIt ? place : providerOf(context, place.parent);
}
