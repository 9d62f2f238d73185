import type {Choices} from '../choices.js';
import type {Construct} from '../page/construct.js';
import type {TreeBuilder} from './builder.js';
import type {Place, Trait} from './place.js';

export type {Construct};

/** A value or a node. It is written only in a place that bans none of its traits. */
export interface Piece extends Construct {
  /** Against the others that fit. 1 when not given. */
  weight?: number;
  traits?: Trait[];
  /** It holds no other pieces, so it may be written once the case is big enough. */
  leaf?: true;
  /** It is one element without a key. */
  single?: true;
  fits?(tree: TreeBuilder): boolean;
  /** An expression. It may first add statements to the function that is being written. */
  write(tree: TreeBuilder, place: Place): string;
}

/** A schedule while it is being written, and the names that its steps can use. */
export interface ScheduleDraft {
  choices: Choices;
  keys: string[];
  modules: string[];
  steps: string[];
  /** Puts a step at a random place. */
  insert(step: string): void;
}

export interface StepConstruct extends Construct {
  /** False when it has nothing to add to this schedule. */
  apply(draft: ScheduleDraft): boolean | void;
}
