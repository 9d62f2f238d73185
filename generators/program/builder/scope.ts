import type {Choices} from '../../choices.js';
import type {Construct} from './construct.js';
import {localName} from './local-name.js';
import {type Place, placesOf, type Variable} from './places.js';
import type {Program} from './program.js';
import {dotted, tight} from './text.js';
import {isCallable, type Kind, type Region, type Type, type TypeOf} from './types.js';

/** The function being written. */
export interface Frame {
  role: 'entry' | 'child' | 'hook' | 'function';
  /** Hooks may still be called: no return has been written yet. */
  hooks: boolean;
  calledHook?: boolean;
  /** Runs in one component instance only, so its effects' logs do not interleave with a twin's. */
  single?: boolean;
  /** Writes what an early return gives. Without it the function has none. */
  result?(scope: Scope): string;
}

/** Where in its function a piece of code stands. */
export interface Position {
  frame: Frame;
  variables: Variable[];
  /** Room for nested expressions, and for nested blocks. */
  depth: number;
  nesting: number;
  /** Directly in the function's body. */
  top: boolean;
  inHandler: boolean;
  inTry: boolean;
  /** How many loops are around it. */
  loops: number;
  /** The `break` and `continue` statements that are legal here. */
  jumps: readonly string[];
  /** Regions whose values may be changed here; that this function made; and that may be closed here. */
  writable: Region[];
  local: Region[];
  closable: Region[];
}

/** What a construct builds with: the variables in sight, and ways to ask for more code. */
export class Scope {
  readonly choices: Choices;

  constructor(
    readonly program: Program,
    readonly at: Position,
  ) {
    this.choices = program.choices;
  }

  /** The same block, seen differently. */
  with(changes: Partial<Position>): Scope {
    return new Scope(this.program, {...this.at, ...changes});
  }

  /** A block inside this one. */
  inner(changes: Partial<Position> = {}): Scope {
    const {variables, writable, local, closable, nesting} = this.at;
    const copies = {variables: [...variables], writable: [...writable], local: [...local], closable: [...closable]};
    return this.with({...copies, top: false, nesting: nesting - 1, ...changes});
  }

  value(type: Type): string {
    const operands = this.with({depth: this.at.depth - 1});
    const code = this.program.attempt(
      'expression',
      construct =>
        (construct.gives?.includes(type.kind) ?? !isCallable(type)) &&
        (this.at.depth > 0 || construct.leaf === true) &&
        this.allows(construct),
      construct => construct.build(operands, type),
    );
    if (code === undefined) throw new Error(`no construct gives a ${type.kind}`);
    return code;
  }

  /** A value that can stand beside any operator. */
  operand(type: Type): string {
    return tight(this.value(type));
  }

  /** A value that can stand before a dot. */
  receiver(type: Type): string {
    return dotted(this.value(type));
  }

  values(types: readonly Type[]): string {
    return types.map(type => this.value(type)).join(', ');
  }

  allows(construct: Construct): boolean {
    return !construct.branches || this.mayBranch;
  }

  get mayBranch(): boolean {
    return !this.at.inTry || this.program.swarm.declined;
  }

  /** Picks a place to read. New and unread variables come first, so that values flow on. */
  place(accepts: (place: Place) => boolean): Place | undefined {
    const variables = this.at.variables.filter(variable => this.at.inHandler || !variable.eventOnly);
    const places = variables.flatMap(placesOf).filter(accepts);
    if (places.length === 0) return undefined;
    const isNew = (variable: Variable): boolean => variables.indexOf(variable) >= variables.length - 2;
    const place = this.choices.weighted(places, ({variable}) => (variable.read ? 1 : 3) * (isNew(variable) ? 2 : 1));
    place.variable.read = true;
    return place;
  }

  placeOf<K extends Kind>(
    kinds: readonly K[],
    accepts: (type: TypeOf<K>) => boolean = () => true,
  ): (Place & {type: TypeOf<K>}) | undefined {
    const place = this.place(({type}) => kinds.includes(type.kind as K) && accepts(type as TypeOf<K>));
    return place as (Place & {type: TypeOf<K>}) | undefined;
  }

  /** Brings a new name into sight. Build its initial value first. */
  declare(type: Type, traits: Partial<Variable> = {}): string {
    const code = traits.code ?? localName(this.program, type);
    this.at.variables.push({...traits, code, type});
    return code;
  }

  mayChange(region: Region | undefined): boolean {
    return region !== undefined && region.open && this.at.writable.includes(region);
  }
}
