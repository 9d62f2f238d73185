const FIELDS = 'input, textarea, select, option';

/** Tells cheaply whether a page can have changed. One click is ten events, and most change nothing. */
export class ChangeDetector {
  private hasChanged = true;
  private fields: Element[] = [];
  private liveState = '';
  private readonly observer: MutationObserver | undefined;

  /** Without an `Observer`, every look finds a change. */
  constructor(Observer: typeof MutationObserver | undefined) {
    this.observer = Observer && new Observer(() => (this.hasChanged = true));
  }

  watch(node: Node): void {
    this.observer?.observe(node, {subtree: true, childList: true, attributes: true, characterData: true});
    this.hasChanged = true;
  }

  /** Whether anything under `parents` has changed since the last call. */
  take(parents: ParentNode[]): boolean {
    if (!this.observer) return true;
    const hasMutated = this.observer.takeRecords().length > 0 || this.hasChanged;
    this.hasChanged = false;
    if (hasMutated) this.fields = parents.flatMap(parent => [...parent.querySelectorAll(FIELDS)]);
    // What is typed into a field is no mutation.
    const before = this.liveState;
    this.liveState = JSON.stringify(
      (this.fields as (HTMLInputElement & HTMLOptionElement)[]).map(({value, checked, selected}) => [
        value,
        checked,
        selected,
      ]),
    );
    return hasMutated || this.liveState !== before;
  }

  stop(): void {
    this.observer?.disconnect();
  }
}
