import {optionalRead} from '../../builder/chains.js';
import {constantOf} from '../../builder/constants.js';
import {expression} from '../../builder/construct.js';
import {fits} from '../../builder/relations.js';
import {tight} from '../../builder/text.js';
import {present} from '../../builder/types.js';

export const optionalChainFallback = expression({
  name: 'optional-chain-fallback',
  weight: 3,
  branches: true,
  leaf: true,
  gives: ['number', 'string', 'boolean', 'array', 'object'],
  build(scope, type) {
    const {choices} = scope;
    const chain = optionalRead(scope, end => fits(present(end), type));
    return chain && `${chain.code} ?? ${tight(constantOf(choices, type))}`;
  },
});
