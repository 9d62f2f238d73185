import type {Choices} from '../choices.js';
import {PageModule} from '../page/module.js';
import type {Swarm} from '../page/swarm.js';
import {block} from './code.js';
import type {Construct, Piece} from './construct.js';
import {banning, type Place, type Trait} from './place.js';
import {Scope, type Shared} from './scope.js';

const BUDGETS = [4, 8, 12, 18, 28];
const MAX_DEPTH = 8;
/** Past this many, resources are shared, so that a schedule stays short. */
const MAX_RESOURCES = 5;

export interface Vocabulary {
  nodes: readonly Piece[];
  values: readonly Piece[];
  texts: readonly Piece[];
}

/** What a construct writes with. */
export class TreeBuilder {
  readonly module = new PageModule();
  readonly clientFunctions = new Set<string>();
  /** Properties of the entry point's `options`. */
  readonly options = new Set<string>();
  scope = new Scope();
  /** Of all that has been written, in order. */
  private readonly traits: Trait[] = [];
  private readonly resolving: string[] = [];
  private budget: number;

  constructor(
    readonly choices: Choices,
    readonly swarm: Swarm,
    private readonly vocabulary: Vocabulary,
  ) {
    this.budget = choices.pick(BUDGETS);
  }

  /** Anything that React can render. */
  node(place: Place): string {
    return this.write(this.vocabulary.nodes, place) ?? '<hr />';
  }

  nodes(place: Place, min = 1, max = 3): string[] {
    return this.choices.some(min, this.budget > 0 ? max : Math.max(min, 1), () => this.node(place));
  }

  /** One element without a key. */
  element(place: Place): string {
    return (
      this.write(
        this.vocabulary.nodes.filter(({single}) => single),
        place,
      ) ?? '<hr />'
    );
  }

  /** Anything that can cross Flight. */
  value(place: Place): string {
    return this.write(this.vocabulary.values, place) ?? String(this.choices.integer(0, 9));
  }

  values(place: Place, min = 0, max = 3): string[] {
    return this.choices.some(min, this.budget > 0 ? max : Math.max(min, 1), () => this.value(place));
  }

  text(place: Place): string {
    return this.write(this.vocabulary.texts, place) ?? "'text'";
  }

  /** This piece, if the case has it and it may stand here. */
  only(piece: Piece, place: Place): string | undefined {
    return this.write([piece], place);
  }

  /** Whether this case has a variation that is no piece of its own. It then counts as used. */
  has(variation: Construct): boolean {
    return this.swarm.pick([variation]) !== undefined;
  }

  /** Says that what is being written has these traits, beyond those of its construct. */
  mark(...traits: Trait[]): void {
    this.traits.push(...traits);
  }

  /** Declares a constant for what `write` gives, which other places may use from then on. Later statements add `gains`. */
  declare(kind: Shared['kind'], place: Place, write: (place: Place) => string, ...gains: Trait[]): Shared {
    const start = this.traits.length;
    const expression = write(place.mayCopy ? banning(place, 'one-shot') : place);
    const shared = {name: this.module.unique(kind), kind, traits: [...this.traits.slice(start), ...gains]};
    this.scope.declare(shared, expression);
    return shared;
  }

  /** The constants that may stand in this place. */
  reusable(kind: Shared['kind'], place: Place): Shared[] {
    const bans = [...place.bans, ...(place.mayCopy ? ['one-shot'] : [])];
    return this.scope.visible.filter(
      shared => shared.kind === kind && !shared.traits.some(trait => bans.includes(trait)),
    );
  }

  use(shared: Shared): string {
    this.mark(...shared.traits);
    return this.scope.use(shared);
  }

  /** Writes the body of another function. Only a server component `inherits` the constants of the one that renders it. */
  inFunction(inherits: boolean, write: () => string[]): {statements: string[]; captured: string[]} {
    const outer = this.scope;
    const scope = (this.scope = new Scope(inherits ? outer : undefined));
    const last = write();
    this.scope = outer;
    return {statements: [...scope.statements, ...last], captured: [...scope.captured]};
  }

  /** Declares a function, once per name. `head` is what comes before its name. */
  function(name: string, parameters: string, statements: readonly string[], head = 'function'): string {
    return this.module.declare(name, `${head} ${name}(${parameters}) ${block(statements)}`);
  }

  client(name: string, props: string, statements: readonly string[], imports: readonly string[] = []): string {
    for (const imported of imports) this.module.imported(imported);
    this.clientFunctions.add(name);
    return this.function(name, props, ["'use client';", ...statements]);
  }

  serverFunction(stem: string, parameters: string, statements: readonly string[]): string {
    return this.function(this.module.unique(stem), parameters, ["'use server';", ...statements], 'async function');
  }

  /** The key of a resource that resolves to a word, as a literal: mostly a new one, else one that others wait for too. */
  resource(): string {
    const {choices, resolving} = this;
    const shares = resolving.length >= MAX_RESOURCES || (resolving.length > 0 && choices.chance(0.2));
    if (!shares) resolving.push(this.module.addResource(`'${choices.pick(['tea', 'milk', 'rye', 'fig'])}'`));
    return `'${shares ? choices.pick(resolving) : resolving.at(-1)}'`;
  }

  rejection(): string {
    return `'${this.module.addResource(`{reject: '${this.module.unique('failure ')}'}`)}'`;
  }

  private write(pieces: readonly Piece[], place: Place): string | undefined {
    const mayGrow = this.budget-- > 0 && place.depth < MAX_DEPTH;
    const fitting = pieces.filter(
      piece =>
        (mayGrow || piece.leaf) &&
        !piece.traits?.some(trait => place.bans.includes(trait)) &&
        (piece.fits?.(this) ?? true),
    );
    const piece = this.swarm.pick(fitting);
    this.mark(...(piece?.traits ?? []));
    return piece?.write(this, {...place, depth: place.depth + 1});
  }
}
