import {optionalRead} from '../../builder/chains.js';
import {expression} from '../../builder/construct.js';
import {fits} from '../../builder/relations.js';

export const optionalChain = expression({
  name: 'optional-chain',
  weight: 8,
  branches: true,
  leaf: true,
  gives: ['nullable', 'unknown'],
  build(scope, type) {
    const chain = optionalRead(scope, end => fits(end, type));
    return chain?.code;
  },
});
