import type {Choices} from '../choices.js';
import type {AttributeConstruct, NodeConstruct, TextConstruct} from './construct.js';
import {attribute, braced, element} from './jsx.js';
import {PageModule} from './module.js';
import type {Control} from './schedule-draft.js';
import {within, type Slot} from './slot.js';
import type {Swarm} from './swarm.js';

const NODE_BUDGETS = [4, 8, 12, 20, 30, 50];
const MAX_DEPTH = 9;
/** How far past its budget a page may grow so that its state has something to change. */
const MAX_OVERDRAFT = 6;
/** Past this many, resources are shared, so that a schedule stays short. */
const MAX_RESOURCES = 8;

export interface Vocabulary {
  nodes: readonly NodeConstruct[];
  texts: readonly TextConstruct[];
  attributes: readonly AttributeConstruct[];
}

/** What a construct writes with. */
export class PageBuilder {
  readonly module = new PageModule();
  /** The values of the options written so far, for the `<select>` around them to choose from. */
  readonly optionValues: string[] = [];
  /** The resources that something outside every boundary waits for. */
  readonly shellKeys = new Set<string>();
  /** How many controls of each kind the page has, for the schedule to aim at. */
  readonly controls = new Map<Control, number>();
  /** Properties that the page needs among the server renderer's options. */
  readonly options = new Set<string>();
  /** React supports one title at a time. */
  hasTitle = false;
  private readonly shareable: {key: string; small: boolean}[] = [];
  private budget: number;

  constructor(
    readonly choices: Choices,
    readonly swarm: Swarm,
    private readonly vocabulary: Vocabulary,
  ) {
    this.budget = choices.pick(NODE_BUDGETS);
  }

  /** One JSX child that is valid in `slot`. */
  node(slot: Slot): string {
    const mayGrow = this.budget-- > 0 && slot.depth < MAX_DEPTH;
    const fitting = this.vocabulary.nodes.filter(
      construct => (mayGrow || construct.leaf) && construct.fits(slot, this),
    );
    return this.swarm.pick(fitting)?.write(this, {...slot, depth: slot.depth + 1}) ?? '{null}';
  }

  /** One JSX child that depends on the newest value in scope, even in a page that is otherwise full. */
  changing(slot: Slot): string {
    const mayGrow = this.budget-- > -MAX_OVERDRAFT && slot.depth < MAX_DEPTH;
    const fitting = this.vocabulary.nodes.filter(
      construct => construct.readsValue && (mayGrow || construct.leaf) && construct.fits(slot, this),
    );
    return this.swarm.pick(fitting)?.write(this, {...slot, depth: slot.depth + 1}) ?? '{null}';
  }

  addControl(control: Control): void {
    this.controls.set(control, (this.controls.get(control) ?? 0) + 1);
  }

  nodes(slot: Slot, min = 1, max = 3): string[] {
    return this.choices.some(min, this.budget > 0 ? max : Math.max(min, 2), () => this.node(slot));
  }

  /** A host element, with some random attributes after the given ones. */
  host(tag: string, slot: Slot, children: readonly string[] = [], given: readonly string[] = []): string {
    const fitting = this.vocabulary.attributes.filter(construct => construct.fits?.(slot) ?? true);
    const drawn = this.choices.chance(0.3)
      ? this.choices.some(1, 3, () => this.swarm.pick(fitting)?.write(this, slot))
      : [];
    const distinct = new Map(drawn.filter(pair => pair !== undefined));
    return element(tag, [...given, ...[...distinct].map(([name, value]) => attribute(name, value))], children);
  }

  title(text: string): string {
    this.hasTitle = true;
    return element('title', [], [braced(text)]);
  }

  /** An expression for a string. */
  text(slot: Slot): string {
    const fitting = this.vocabulary.texts.filter(construct => !(construct.long && within(slot, 'small')));
    return this.swarm.pick(fitting)?.write(this.choices) ?? "'text'";
  }

  /** The key of a resource that resolves to a string: mostly a new one, else one that others wait for too. */
  resource(slot: Slot, value: () => string = () => this.text(slot)): string {
    const small = within(slot, 'small');
    const old = this.shareable.filter(resource => resource.small || !small);
    const shares = old.length >= MAX_RESOURCES || (old.length > 0 && this.choices.chance(0.15));
    const key = shares ? this.choices.pick(old).key : this.module.addResource(value());
    if (!shares) this.shareable.push({key, small});
    if (!within(slot, 'boundary')) this.shellKeys.add(key);
    return key;
  }

  /** The key of a resource whose value does not matter. */
  signal(slot: Slot): string {
    return this.resource(slot, () => "'ready'");
  }
}
