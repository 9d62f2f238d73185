import {statement} from '../../builder/construct.js';
import {likelyType} from '../../builder/draw-type.js';
import {braces} from '../../builder/text.js';
import {nullable} from '../../builder/types.js';

/** The clauses of a switch share one scope. */
export const switchSharedDeclaration = statement({
  name: 'switch-shared-declaration',
  weight: 0.3,
  build(scope) {
    const {program} = scope;
    const subject = scope.place(({type, stable}) => stable && type.kind === 'number');
    if (!subject || !scope.mayBranch) return undefined;
    const type = likelyType(scope);
    const [shared, result] = [program.names.of(type), program.names.fresh('picked')];
    const clauses = [
      `case 1:\n  const ${shared} = ${scope.value(type)};`,
      `case 2:\n  ${result} = ${subject.code} === 1 ? ${shared} : null;`,
    ];
    scope.declare(nullable(type), {code: result, uncaptured: true});
    return `let ${result};\nswitch (${subject.code}) ${braces(clauses)}`;
  },
});
