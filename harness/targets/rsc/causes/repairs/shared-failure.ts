import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {functionAround} from '../../../../syntax/tree.js';
import {defineRepair} from '../../../repair.js';
import {resourcesOf} from '../../../ssr/outline/resources.js';
import {reachedFrom, sharedConstants} from '../sharing.js';

/** Keeps the server components of what is shared from throwing. */
export const sharedFailure = defineRepair({
  name: 'shared-failure',
  explains: ({symptom}) =>
    /escapes its boundary|has other nodes|other client components|(?:promise|stream|itera\w+) fails/.test(symptom),
  triggers(file) {
    const shared = sharedConstants(file).flatMap(({value}) => reachedFrom(value, file));
    const named = resourcesOf(file).filter(
      ({key, rejects}) => rejects && shared.some(node => t.isStringLiteral(node, {value: key})),
    );
    return [
      ...shared.filter(node => t.isThrowStatement(node) && t.isFunctionDeclaration(functionAround(node))),
      ...named.map(({property}) => property.value),
    ];
  },
  rewrite: failure =>
    replace(failure, t.isThrowStatement(failure) ? t.returnStatement(t.nullLiteral()) : t.stringLiteral('a')),
});
