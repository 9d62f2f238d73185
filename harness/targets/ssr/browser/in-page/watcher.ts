import type {Violation} from '../types.js';
import {Commit} from './commit.js';
import {Excuses} from './excuses.js';
import {type FiberRoot, isDehydrated, onEachCommit, rootOn} from './fibers.js';
import {contextViolations, remountViolations, restViolations, visibilityViolations} from './invariants.js';
import {isInBlockedBoundary, type Occasion, ServerNodes} from './server-nodes.js';
import {Stylesheets} from './stylesheets.js';

/** The lanes of all that is no transition, retry or idle work, in React 18 and 19. */
const URGENT_LANES = 0b111111;

/** Watches one page, after each step and each of React's commits. */
export class Watcher {
  readonly stylesheets = new Stylesheets();
  excuses = new Excuses();
  serverNodes?: ServerNodes;
  root?: FiberRoot;
  /** Undefined until React has committed anything. */
  commit?: Commit;
  onCommit: () => void = () => {};
  private readonly found = new Map<string, Violation>();
  /** The `update` steps that have yet to show, by the element that each gave to the root. */
  private readonly updates = new Map<unknown, Occasion>();
  private container?: Node;
  private followsServerNodes = true;

  /** The first of each kind. */
  get violations(): Violation[] {
    return [...this.found.values()];
  }

  /** Call it before React is given the container. */
  beforeHydration(formState: unknown): void {
    this.serverNodes = new ServerNodes();
    this.excuses = new Excuses(Array.isArray(formState) ? formState : undefined);
  }

  /** Follows the root on `container` from now on, or from the step in which it appears. */
  follow(container: Node): void {
    this.container = container;
    const root = rootOn(container);
    if (!root || root === this.root) return;
    this.root = root;
    this.commit = undefined;
    onEachCommit(root, () => this.afterCommit(root));
    if (root.current.child) this.afterCommit(root);
  }

  /** Once the page has hydrated and answered its first clicks, the server's nodes are nodes like any other. */
  stopFollowingServerNodes(): void {
    this.followsServerNodes = false;
  }

  expectUpdate(element: unknown, transition: boolean): void {
    this.updates.set(element, {update: transition ? 'transition' : 'urgent', shellWaited: this.isShellWaiting()});
  }

  afterStep(): void {
    if (this.container && !this.root) this.follow(this.container);
    this.note(this.stylesheets.orderViolations());
    if (this.commit) this.note(visibilityViolations(this.commit));
  }

  atRest(): void {
    if (this.commit && this.root?.pendingLanes === 0) this.note(restViolations(this.commit));
  }

  note(violations: Iterable<Violation>): void {
    for (const violation of violations)
      if (!this.found.has(violation.symptom)) this.found.set(violation.symptom, violation);
  }

  /** Whether React has a reason not to hydrate `element` now. */
  isBlocked(element: Element): boolean {
    if (this.isShellWaiting() || this.root?.cancelPendingCommit) return true;
    // An urgent update has suspended outside every boundary, and nothing can commit without it.
    if ((this.root?.suspendedLanes ?? 0) & URGENT_LANES) return true;
    return this.commit !== undefined && isInBlockedBoundary(element, this.commit);
  }

  private isShellWaiting(): boolean {
    const {root} = this;
    return root !== undefined && isDehydrated(root) && (root.suspendedLanes !== 0 || root.pingCache !== null);
  }

  private afterCommit(root: FiberRoot): void {
    // A commit that had nothing to do leaves the root waiting to hydrate.
    if (isDehydrated(root)) return;
    const previous = this.commit;
    const commit = (this.commit = new Commit(root, previous));
    const {element} = root.current.memoizedState as {element: unknown};
    if (this.followsServerNodes)
      this.serverNodes?.onCommit(commit, previous, this.updates.get(element) ?? {shellWaited: false});
    this.updates.delete(element);
    this.excuses.onCommit(commit);
    this.note([...visibilityViolations(commit), ...contextViolations(commit)]);
    if (previous)
      this.note([...remountViolations(commit, previous), ...this.stylesheets.revealViolations(commit, previous)]);
    this.onCommit();
  }
}
