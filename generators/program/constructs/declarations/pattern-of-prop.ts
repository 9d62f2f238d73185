import {statement} from '../../builder/construct.js';
import {pattern} from '../../builder/patterns.js';
import {isData, ownerOf} from '../../builder/relations.js';
import {arrayOf, NUMBER, objectOf, present} from '../../builder/types.js';

/** Destructures a value that varies from render to render, with no expression in between. */
export const patternOfProp = statement({
  name: 'pattern-of-prop',
  weight: 4,
  build(scope) {
    const {choices} = scope;
    const source = scope.place(
      ({type, variable}) => variable.given === true && isData(type) && type.kind !== 'boolean',
    );
    if (!source) return undefined;
    const {code, type} = source;
    if (type.kind === 'object' || type.kind === 'array') return `const ${pattern(scope, type)} = ${code};`;
    const owner = ownerOf(present(type));
    const holder = choices.chance(0.5) ? arrayOf(type, owner) : objectOf({held: type, other: NUMBER}, owner);
    return `const ${pattern(scope, holder)} = ${holder.kind === 'array' ? `[${code}]` : `{held: ${code}, other: 1}`};`;
  },
});
