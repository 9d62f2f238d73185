import type {Function as FunctionNode} from '@babel/types';
import type {Binding} from '../../../../syntax/scope.js';

/**
 * When code runs. An `unstable effect` is one that may run less often when compiled; any other effect counts as an
 * `event`.
 */
export type Moment = 'module' | 'render' | 'event' | 'unstable effect';

/**
 * Objects that come from outside the case, so we know nothing of their fields. Reading a field of one gives the same
 * object again: `props.a.b` is still `props`. `mutable` is one that may be changed, such as an event or what a ref
 * holds.
 */
const OPAQUE_KINDS = ['props', 'state', 'a hook result', 'a global', 'an error', 'mutable'] as const;

export type Kind =
  | (typeof OPAQUE_KINDS)[number]
  | 'object'
  | 'array'
  | 'element'
  | 'function'
  | 'ref'
  | 'setter'
  | 'transition'
  | 'map'
  /** An iterator or a regex with `g` or `y`: to use it is to change it. */
  | 'cursor';

/** The key under which a thing holds whatever has no known key. */
export const ANY = '*';

/** An object that may exist when the case runs. */
export class Thing {
  readonly fields = new Map<string, Value>();

  constructor(
    readonly kind: Kind,
    readonly born: Moment,
    readonly code?: FunctionNode,
  ) {}

  get isOpaque(): boolean {
    return (OPAQUE_KINDS as readonly string[]).includes(this.kind);
  }

  /** Adds to what a field may hold. Nothing is ever taken out. */
  hold(key: string, value: Value): this {
    this.fields.set(key, union(this.fields.get(key) ?? [], value));
    return this;
  }
}

/** The things that an expression may give. Empty for a primitive. */
export type Value = readonly Thing[];

export function union(...values: Value[]): Value {
  const filled = values.filter(value => value.length > 0);
  return filled.length > 1 ? [...new Set(([] as Thing[]).concat(...filled))] : (filled[0] ?? []);
}

export function fieldOf(value: Value, key: string = ANY): Value {
  const held = (thing: Thing): Value[] =>
    key === ANY ? [...thing.fields.values()] : [thing.fields.get(key) ?? [], thing.fields.get(ANY) ?? []];
  return union(...value.flatMap(thing => (thing.isOpaque ? [[thing], ...held(thing)] : held(thing))));
}

/** `value` and all that it holds, as far as `enters` allows. */
export function reachable(value: Value, enters: (thing: Thing) => boolean): Value {
  const found = new Set(value);
  for (const thing of found) if (enters(thing)) for (const inner of fieldOf([thing])) found.add(inner);
  return [...found];
}

/** What is known on one path through the code. */
export class Path {
  constructor(
    readonly variables = new Map<Binding, Value>(),
    /** What JSX or a hook has captured. */
    readonly frozen = new Set<Thing | Binding>(),
    public hasEnded = false,
  ) {}

  copy(): Path {
    return new Path(new Map(this.variables), new Set(this.frozen), this.hasEnded);
  }

  /** The state after branches meet. It reuses one of `paths`, so the caller must not use them again. */
  static join(paths: readonly Path[]): Path {
    const [joined = paths[0] as Path, ...others] = paths.filter(path => !path.hasEnded);
    for (const {variables, frozen} of others) {
      for (const [binding, value] of variables) {
        const known = joined.variables.get(binding);
        if (known !== value) joined.variables.set(binding, union(known ?? [], value));
      }
      for (const item of frozen) joined.frozen.add(item);
    }
    return joined;
  }
}
