import type {Excuse, Mount, Subtree} from '../types.js';
import {Commit, type Place} from './commit.js';
import {contextReadsOf, type Hook, hooksOf, TAG} from './fibers.js';
import {isMadeByScript} from './origins.js';

const FIELDS = new Set<unknown>(['input', 'textarea', 'select']);

/** Notes, commit by commit, the nodes that may rightly end up otherwise than in another render of the app. */
export class Excuses {
  readonly mounts: Record<string, Mount> = {};
  private readonly firstInputs = new Map<string, string>();
  private readonly found = new Map<string, Excuse>();

  /** `formState` is the result of a form that was posted to the server, if the page is the answer to one. */
  constructor(private readonly formState?: unknown[]) {}

  get all(): Excuse[] {
    return [...this.found.values()];
  }

  onCommit(commit: Commit): void {
    for (const place of commit.places.values()) {
      const {node, props, path, stays, type} = place;
      if (node && props['suppressHydrationWarning']) this.add({reason: 'suppressed', path});
      if (type === 'option' && !stays && isMadeByScript(node as Node)) this.noteOption(place);
      if (!stays) this.noteMount(place);
    }
  }

  /** A select chooses among the options that it has when it is mounted. */
  private noteOption(option: Place): void {
    let select = Commit.hostAround(option);
    if (select?.type === 'optgroup') select = Commit.hostAround(select);
    if (select?.node && (select.stays || !isMadeByScript(select.node)))
      this.add({reason: 'late options', path: select.path});
  }

  private noteMount(place: Place): void {
    const {fiber, props, type} = place;
    const hooks = hooksOf(fiber);
    const isPosted = (hook: Hook): boolean =>
      Boolean(hook.next?.next?.queue?.action) && Object.is(hook.memoizedState, this.formState?.[0]);
    if (this.formState && hooks.some(isPosted)) this.add({reason: 'form state', ...subtreeOf(place)});
    const hasState = fiber.tag === TAG.class ? fiber.memoizedState !== null : hooks.some(remembers);
    if (!hasState && !FIELDS.has(type) && hooks.length === 0 && !props['ref']) return;
    const stores = hooks.flatMap(hook => (hook.queue?.getSnapshot ? [hook.memoizedState] : []));
    const contexts = contextReadsOf(fiber).map(read => read.memoizedValue);
    const {children: _elements, ...given} = props;
    const remembered = hasState ? [given, stores, contexts] : [[props['defaultValue'], props['defaultChecked']]];
    // What is hidden from the start has run no effect and got no ref.
    const inputs = [...remembered, place.hidden];
    const latest = inputs.map(input => picture(input, 2)).join();
    // The page at rest shows the first mount, even if a later click makes another.
    const first = this.firstInputs.get(place.path) ?? latest;
    this.firstInputs.set(place.path, first);
    this.mounts[place.path] = {inputs: `${first} ${latest}`, ...subtreeOf(place)};
  }

  private add(excuse: Excuse): void {
    this.found.set(`${excuse.reason} ${excuse.path}`, excuse);
  }
}

/** All that a component renders: the elements below it, and its texts, which are among those of the element around it. */
export function subtreeOf(place: Place): Subtree {
  return place.node ? {path: place.path} : {path: place.path, textsOf: Commit.hostAround(place)?.path ?? ''};
}

/** State, a ref, or a value that is computed only once. */
function remembers({queue, memoizedState}: Hook): boolean {
  if (Array.isArray(memoizedState) && !queue)
    return memoizedState[1]?.length === 0 && typeof memoizedState[0] !== 'function';
  return Boolean(queue?.dispatch) || (!queue && 'current' in Object(memoizedState));
}

/** The primitives in a value, down to a depth. Elements, promises and nodes show as nothing. */
function picture(value: unknown, depth: number): string {
  if (typeof value === 'function') return '';
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth === 0 || '$$typeof' in value || 'then' in value || value instanceof Node) return '';
  return `[${Object.values(value).map(each => picture(each, depth - 1))}]`;
}
