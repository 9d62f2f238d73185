import type {UserEvent} from '../../../targets/compiler/events/types.js';
import type {Shape} from '../shape.js';

/** A prop's value. Steps that hold the same `Value` pass the same object, as an app's renders would. */
export type Value = Leaf | List | Fields;

export interface Leaf {
  kind: 'leaf';
  code: string;
}

export interface List {
  kind: 'list';
  form: 'array' | 'tuple' | 'set' | 'map' | 'promise' | 'call';
  /** For a call: what stands before its arguments. */
  callee?: string;
  items: Value[];
  /** What another item may be. Absent when none may come or go. */
  item?: Shape;
}

export interface Fields {
  kind: 'fields';
  entries: Entry[];
}

export interface Entry {
  name: string;
  value: Value;
  shape: Shape;
  optional: boolean;
}

/** One render, and what the user does after it. */
export interface Step {
  props: Fields;
  events: UserEvent[];
}

export type Sequence = Step[];
