import type {Trait} from './place.js';

/** A constant that any number of places may use. */
export interface Shared {
  name: string;
  kind: 'value' | 'element';
  traits: readonly Trait[];
}

/** The body of the function that is being written. */
export class Scope {
  readonly statements: string[] = [];
  /** The constants of outer functions that this one uses, and so must be given as props. */
  readonly captured = new Set<string>();
  private readonly own: Shared[] = [];

  constructor(private readonly outer?: Scope) {}

  get visible(): Shared[] {
    return [...(this.outer?.visible ?? []), ...this.own];
  }

  declare(shared: Shared, expression: string): void {
    this.statements.push(`const ${shared.name} = ${expression};`);
    this.own.push(shared);
  }

  use(shared: Shared): string {
    if (!this.own.includes(shared)) this.captured.add(this.outer?.use(shared) ?? shared.name);
    return shared.name;
  }
}
