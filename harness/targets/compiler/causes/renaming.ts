import type {Repair} from '../../types.js';
import {anyBehaviour} from './explains.js';
import {defineRepair} from './repair.js';
import type {Binding} from './syntax/bindings.js';
import {isExported, rename} from './syntax/edit.js';
import type {Tree} from './syntax/tree.js';

/** A repair that gives the variables that `find` names a new name which starts with `stem`. */
export function defineRenaming(name: string, stem: string, find: (tree: Tree) => Binding[]): Repair {
  return defineRepair({
    name,
    explains: anyBehaviour,
    triggers: tree => find(tree).filter(binding => !isExported(tree, binding)),
    rewrite: (binding, tree) => rename(tree, binding, stem),
  });
}
