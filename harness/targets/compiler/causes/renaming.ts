import type * as t from '@babel/types';
import {isExported, rename} from '../../../syntax/edit.js';
import type {Binding} from '../../../syntax/scope.js';
import {defineRepair} from '../../repair.js';
import type {Repair} from '../../types.js';
import {anyBehaviour} from './explains.js';

/** A repair that gives the variables that `find` names a new name which starts with `stem`. */
export function defineRenaming(name: string, stem: string, find: (file: t.File) => Binding[]): Repair {
  return defineRepair({
    name,
    explains: anyBehaviour,
    triggers: file => find(file).filter(binding => !isExported(binding)),
    rewrite: (binding, file) => rename(file, binding, stem),
  });
}
