import * as t from '@babel/types';
import {hookName, isJsx} from '../../../syntax/names.js';
import {functionAround, nodesOf, startOf, endOf} from '../../../syntax/tree.js';
import type {Candidate, Change, Reducer, Reduction} from '../../types.js';
import {programReducer} from '../reducer/index.js';

/** These leave the code as it is, or only give it its plainest look. Neither takes away what masks a bug. */
const LEFT_OUT = new Set(['comments', 'renders', 'unused params', 'prop values', 'literals', 'tags', 'printers']);
/** These remove data too, but only what the code no longer reads. */
const TIDYING = new Set(['dead code', 'unused props', 'pragmas']);

/**
 * Shrinks the code of a program and keeps its props. The printed code does not depend on those, so a shrinker that
 * asks only about the printed code would throw them all away.
 */
export const codeReducer: Reducer = {
  ...programReducer,
  reductions: programReducer.reductions
    .filter(({name}) => !LEFT_OUT.has(name))
    .map(reduction => (TIDYING.has(reduction.name) ? reduction : inFunctionsOnly(reduction))),
  finishes: [],
};

/** Other functions are helpers, and often the ones that show a value. Shrinking them would only hide the difference. */
function mayBeCompiled(node: t.Function): boolean {
  return nodesOf(node).some(part => isJsx(part) || hookName(part) !== undefined || t.isDirective(part));
}

function inFunctionsOnly({name, candidates}: Reduction): Reduction {
  return {
    name,
    *candidates(testCase, file): Iterable<Candidate> {
      const functions = nodesOf(file).filter(
        node => t.isFunction(node) && !functionAround(node) && mayBeCompiled(node),
      );
      const touchesCode = (change: Change): boolean =>
        change.some(({start, end}) => functions.some(node => start < endOf(node) && startOf(node) < end));
      for (const candidate of candidates(testCase, file)) {
        if (typeof candidate === 'string') yield candidate;
        else if ('batch' in candidate) yield {...candidate, batch: candidate.batch.filter(touchesCode)};
        else if (touchesCode(candidate)) yield candidate;
      }
    },
  };
}
