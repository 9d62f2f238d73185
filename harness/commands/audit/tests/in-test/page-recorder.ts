import {takeCovered} from '../../../../execution/in-page/counters.js';
import {type DomNode, snapshotChildren} from '../../../../execution/in-page/snapshot.js';
import type {Moment, PageTrace, SharedNode} from '../protocol.js';
import type {ChangeDetector} from './change-detector.js';

/** A test that types a whole book is still compared at its end. */
const MAX_MOMENTS = 5000;

/** Notes the page at the moments of one test. */
export class PageRecorder {
  readonly errors = new Set<string>();
  drewRandom = false;
  private readonly nodes: SharedNode[] = [];
  private readonly positions = new Map<string, number>();
  private readonly moments: Moment[] = [];
  private readonly counts = new Map<string, number>();
  private readonly containers = new Set<Node>();
  /** The last action, until the page after it has been noted. */
  private latest: {action: string; count: number} | undefined;

  /** `leftovers` are the containers that earlier tests did not clean up. They are left out until this test uses them. */
  constructor(
    private readonly leftovers: Set<Node>,
    private readonly changes: ChangeDetector,
  ) {
    if (typeof document !== 'undefined') changes.watch(document);
  }

  /** Call it as an action starts. Whatever the test waited for since the last one is then on the page. */
  act(action: string, target: Node | null): void {
    for (const container of this.leftovers) if (container.contains(target)) this.use(container);
    if (this.moments.length >= MAX_MOMENTS) return;
    const count = (this.counts.get(action) ?? 0) + 1;
    this.counts.set(action, count);
    if (action === 'unmount') this.noteAfter();
    this.note('before', action, count);
    const turn = (this.latest = {action, count});
    // Two turns, since React renders in a microtask that it asks for after we do. Fake timers leave promises alone.
    void Promise.resolve()
      .then()
      .then(() => this.latest === turn && this.noteAfter());
  }

  use(container: Node): void {
    this.leftovers.delete(container);
    this.containers.add(container);
    this.changes.watch(container);
  }

  finish(): PageTrace {
    this.noteAfter();
    this.note('end', '', 1);
    this.changes.stop();
    for (const container of this.containers) this.leftovers.add(container);
    for (const container of this.leftovers)
      if (!container.isConnected || !container.firstChild) this.leftovers.delete(container);
    const {nodes, moments, drewRandom} = this;
    return {nodes, moments, errors: [...this.errors].sort(), drewRandom, covered: takeCovered()};
  }

  private noteAfter(): void {
    if (this.latest) this.note('after', this.latest.action, this.latest.count);
    this.latest = undefined;
  }

  private note(when: Moment['when'], action: string, count: number): void {
    if (typeof document === 'undefined' || !document?.body) return;
    const parents = [document.body, ...[...this.containers].filter(container => !container.isConnected)];
    const last = this.changes.take(parents as ParentNode[]) ? undefined : this.moments.at(-1);
    this.moments.push({when, action, count, page: last?.page ?? this.snapshot(parents)});
  }

  private snapshot(parents: Node[]): number {
    const children = parents.flatMap(parent => snapshotChildren(parent, element => !this.leftovers.has(element)));
    return this.share({tag: 'body', attributes: {}, children});
  }

  private share(node: DomNode): number {
    const shared: SharedNode =
      typeof node === 'string' ? node : [node.tag, node.attributes, node.children.map(child => this.share(child))];
    const key = JSON.stringify(shared);
    if (!this.positions.has(key)) this.positions.set(key, this.nodes.push(shared) - 1);
    return this.positions.get(key) as number;
  }
}
