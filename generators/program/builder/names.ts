import type {Choices} from '../../choices.js';
import type {Kind, Type} from './types.js';

const WORDS: Record<Kind, readonly string[]> = {
  number: ['count', 'total', 'step', 'rank'],
  string: ['label', 'text', 'note', 'word'],
  boolean: ['active', 'ready', 'shown', 'done'],
  node: ['content', 'badge', 'row'],
  unknown: ['extra', 'detail'],
  nullable: ['maybe', 'found', 'chosen'],
  array: ['items', 'list', 'rows'],
  set: ['seen', 'group'],
  map: ['table', 'lookup'],
  object: ['user', 'record', 'box'],
  function: ['compute', 'derive', 'make'],
  handler: ['onPick', 'onPress'],
  setter: ['setValue'],
};

/** Every name is given out once in a file, so nothing is shadowed by accident. */
export class Names {
  private readonly taken: Set<string>;

  constructor(
    private readonly choices: Choices,
    reserved: readonly string[],
  ) {
    this.taken = new Set(reserved);
  }

  fresh(word: string): string {
    let name = word;
    for (let suffix = 2; this.taken.has(name); suffix++) name = `${word}${suffix}`;
    this.taken.add(name);
    return name;
  }

  of(type: Type): string {
    return this.fresh(this.choices.pick(WORDS[type.kind]));
  }

  /** One of exactly these names, if any is free. */
  claim(names: readonly string[]): string | undefined {
    const free = names.filter(name => !this.taken.has(name));
    return free.length > 0 ? this.fresh(this.choices.pick(free)) : undefined;
  }
}
