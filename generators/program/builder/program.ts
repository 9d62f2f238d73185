import type {Choices} from '../../choices.js';
import type {Code, Construct, Trait} from './construct.js';
import {drawShapes} from './draw-type.js';
import {Names} from './names.js';
import type {Value} from './places.js';
import type {Swarm} from './swarm.js';
import type {ObjectType} from './types.js';

type WithRole<R extends Construct['role']> = Extract<Construct, {role: R}>;

/** All that the functions of one generated file share: its swarm, names, imports and module-level declarations. */
export class Program {
  readonly names: Names;
  /** The object types of this file. They are few, so that a wanted type is often in scope. */
  readonly shapes: ObjectType[];
  readonly declarations: string[] = [];
  readonly contexts: Value[] = [];
  /** How many more statements, and how many more components and hooks, may be written. */
  readonly budget = {statements: 0, functions: 0};
  private readonly imports = new Set<string>();
  private readonly helpers = new Set<string>();
  private readonly used: string[] = [];
  private readonly byRole: Partial<Record<Construct['role'], Construct[]>> = {};

  constructor(
    readonly choices: Choices,
    readonly swarm: Swarm,
    reserved: readonly string[],
  ) {
    this.names = new Names(choices, reserved);
    this.shapes = drawShapes(choices);
    for (const construct of swarm.weights.keys()) (this.byRole[construct.role] ??= []).push(construct);
  }

  /** Tries the case's constructs of one role, in an order drawn by weight, until one applies. */
  attempt<R extends Construct['role']>(
    role: R,
    accepts: (construct: WithRole<R>) => boolean,
    build: (construct: WithRole<R>) => Code,
  ): Code {
    const candidates = ((this.byRole[role] ?? []) as WithRole<R>[]).filter(accepts);
    while (candidates.length > 0) {
      const construct = this.choices.weighted(candidates, candidate => this.swarm.weights.get(candidate) ?? 0);
      const mark = this.used.length;
      const code = build(construct);
      if (code !== undefined) {
        this.used.push(construct.name);
        return code;
      }
      this.used.length = mark;
      candidates.splice(candidates.indexOf(construct), 1);
    }
    return undefined;
  }

  /** Whether to use a trait here. True counts as a use. */
  draws(wanted: Trait, probability: number): boolean {
    if (!this.swarm.weights.has(wanted) || !this.choices.chance(probability)) return false;
    this.used.push(wanted.name);
    return true;
  }

  /** Imports a name from React. */
  react(name: string): string {
    this.imports.add(name);
    return name;
  }

  /** Declares a fixed module-level helper, once. */
  helper(name: string, source: string): string {
    if (!this.helpers.has(name)) this.declarations.push(source);
    this.helpers.add(name);
    return name;
  }

  /** Declares a module-level constant. */
  constant(word: string, code: string): string {
    const name = this.names.fresh(word);
    this.declarations.push(`const ${name} = ${code};`);
    return name;
  }

  get reactImports(): string[] {
    return [...this.imports].sort();
  }

  get usedConstructs(): string[] {
    return [...new Set(this.used)].sort();
  }
}
