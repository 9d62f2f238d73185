import type {Choices} from '../choices.js';
import type {PageBuilder} from './builder.js';
import type {Control, ScheduleDraft} from './schedule-draft.js';
import type {Slot} from './slot.js';
import type {Swarm} from './swarm.js';

/** One thing that a page or a schedule can hold. Its name is what statistics count and what `@avoid` takes. */
export interface Construct {
  name: string;
  /** The first React release that has it. */
  since?: string;
  /** The share of cases that may use it. Without one, it has the same chance as all others of its case. */
  share?: number;
  /** Only the cases that may use that other construct may use this one. */
  needs?: Construct;
}

interface Weighted extends Construct {
  /** Against the others that fit. 1 when not given. */
  weight?: number;
}

export interface NodeConstruct extends Weighted {
  /** It cannot nest in itself without end, so it may be written once the page is big enough. */
  leaf?: true;
  /** What it renders depends on one of the slot's `values`. */
  readsValue?: true;
  fits(slot: Slot, page: PageBuilder): boolean;
  /** One JSX child: an element, or an expression in braces. */
  write(page: PageBuilder, slot: Slot): string;
}

export interface TextConstruct extends Weighted {
  long?: true;
  /** An expression for a string. It never starts with a newline, which only some places can keep. */
  write(choices: Choices): string;
}

export interface AttributeConstruct extends Weighted {
  /** Everywhere when not given. */
  fits?(slot: Slot): boolean;
  write(page: PageBuilder, slot: Slot): [name: string, expression: string];
}

export interface RootConstruct extends Weighted {
  /** What `App` returns, as one JSX child. */
  write(page: PageBuilder): string;
}

export interface OptionConstruct extends Construct {
  /** One property of the server renderer's options. */
  write(choices: Choices, swarm: Swarm): string;
}

export interface StepConstruct extends Construct {
  /** It is tried only on a page that has this, or on every page. */
  control?: Control;
  /** False when it has nothing to add to this schedule. */
  apply(draft: ScheduleDraft): boolean;
}
