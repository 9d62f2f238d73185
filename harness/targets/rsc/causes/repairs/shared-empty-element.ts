import * as t from '@babel/types';
import {defineRepair} from '../../../repair.js';
import {reachedFrom, sharedConstants} from '../sharing.js';

/** Lets the server components of a shared element return `null` in place of `undefined`. */
export const sharedEmptyElement = defineRepair({
  name: 'shared-empty-element',
  explains: ({symptom}) => /Invalid reference|arrives as undefined/.test(symptom),
  triggers: file =>
    sharedConstants(file)
      .flatMap(({value}) => reachedFrom(value, file))
      .filter(
        node => t.isFunctionDeclaration(node) && node.body.directives.length === 0 && !node.generator,
      ) as t.FunctionDeclaration[],
  singlePass: true,
  rewrite({body}) {
    const last = body.body.at(-1);
    if (!t.isReturnStatement(last)) body.body.push(t.returnStatement(t.nullLiteral()));
    else if (last.argument && !t.isIdentifier(last.argument) && !t.isJSXFragment(last.argument)) return false;
    else
      last.argument = t.logicalExpression(
        '??',
        t.isIdentifier(last.argument) ? last.argument : t.nullLiteral(),
        t.nullLiteral(),
      );
    return true;
  },
});
