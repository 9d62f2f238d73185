import {optionalRead} from '../../builder/chains.js';
import {expression} from '../../builder/construct.js';
import {present} from '../../builder/types.js';

/** The parentheses end the short circuit. */
export const parenthesisedChain = expression({
  name: 'parenthesised-chain',
  weight: 0.5,
  branches: true,
  gives: ['unknown'],
  build(scope) {
    const chain = optionalRead(scope, end => present(end).kind === 'string');
    return chain && `(${chain.code})?.length`;
  },
});
