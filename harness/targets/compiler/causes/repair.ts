import type {File} from '@babel/types';
import type {Difference} from '../../../case/types.js';
import type {Repair} from '../../types.js';
import {Tree} from './syntax/tree.js';

export interface RepairDefinition<Trigger> {
  name: string;
  explains(difference: Difference): boolean;
  /** Finds none in what `rewrite` leaves. */
  triggers(tree: Tree): Trigger[];
  rewrite(trigger: Trigger, tree: Tree): void;
  /** A rewrite may move or remove other triggers, so they are looked for again after each. */
  oneAtATime?: boolean;
}

const MAX_ROUNDS = 200;

// Most repairs find nothing, so they share one index until one of them changes the file.
const trees = new WeakMap<File, Tree>();

export function defineRepair<Trigger>(definition: RepairDefinition<Trigger>): Repair {
  const {name, explains, oneAtATime} = definition;
  function apply(file: File): boolean {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const tree = trees.get(file) ?? new Tree(file.program);
      trees.set(file, tree);
      const triggers = [...new Set(definition.triggers(tree))];
      if (triggers.length === 0) return round > 0;
      trees.delete(file);
      for (const trigger of oneAtATime ? triggers.slice(0, 1) : triggers) definition.rewrite(trigger, tree);
    }
    return true;
  }
  return {name, explains, apply};
}
