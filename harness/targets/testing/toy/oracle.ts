import {entryProperty, parseCase} from '../../../case/parse.js';
import type {Oracle} from '../../types.js';

const LOST = {
  check: 'echo',
  message: 'the word boom was lost',
  symptom: 'a word was lost',
  fingerprint: 'boom',
  detail: '- boom',
};

export const checkToy: Oracle = async ({testCase}) => {
  const words = entryProperty(parseCase(testCase), 'words')?.value;
  if (words?.type !== 'ArrayExpression') return {verdict: 'invalid', differences: [], reason: 'it has no words'};
  const fails = words.elements.some(word => word?.type === 'StringLiteral' && word.value === 'boom');
  return fails ? {verdict: 'differs', differences: [LOST]} : {verdict: 'same', differences: []};
};
