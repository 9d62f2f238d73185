import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {bindingOf} from '../../../../syntax/scope.js';
import {nodesOf} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {markedFunctions} from '../../app/directives.js';
import {box, type Constant, sharedLateValues} from '../sharing.js';

/**
 * The client follows a reference within a row while what it points at still waits, for a Blob's bytes or for a module.
 * This boxes such a value, and drops the copy of its arguments that a server function returns beside them.
 */
export const sharedLateValue = defineRepair<Constant | t.SpreadElement>({
  name: 'shared-late-value',
  explains: ({symptom}) => symptom === 'a value arrives as null',
  triggers(file) {
    const marked = markedFunctions(file);
    const late = ['Blob', 'File', ...marked.flatMap(({side, name}) => (side === 'client' ? name : []))];
    const shared = sharedLateValues(file, ({name}) => late.includes(name));
    const hasBlob = nodesOf(file).some(node => t.isIdentifier(node) && /^(?:Blob|File)$/.test(node.name));
    const copies = marked
      .flatMap(({side, node}) => (hasBlob && side === 'server' ? nodesOf(node.body) : []))
      .filter(node => t.isSpreadElement(node))
      .filter(({argument}) => (bindingOf(argument)?.references.length ?? 0) > 1);
    return [...shared, ...copies];
  },
  rewrite: trigger => ('type' in trigger ? replace(trigger, t.nullLiteral()) : box(trigger)),
});
