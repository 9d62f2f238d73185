import {generate} from '@babel/generator';
import {parseCase} from '../../case/parse.js';
import type {Case} from '../../case/types.js';
import type {Reducer} from '../../targets/types.js';
import {BestCase} from '../best-case.js';
import {Search} from '../search.js';

export function caseOf(source: string, extension = 'tsx'): Case {
  return {path: `/case.${extension}`, source, target: 'compiler'};
}

/** `source` on one line, whatever its layout was. */
export function tight(source: string): string {
  return generate(parseCase(caseOf(source)), {concise: true}).code.replace(/\s+/g, ' ');
}

/** A stand-in for an oracle: the failure is there while the tight source holds each of `needs`. */
export function holds(...needs: (string | RegExp)[]): (candidate: Case) => Promise<boolean> {
  return async ({source}) => {
    const text = tight(source);
    return needs.every(need => (typeof need === 'string' ? text.includes(need) : need.test(text)));
  };
}

/** What the search alone leaves of `source`, with no renaming. */
export async function reduced(reducer: Reducer, source: string, needs: (string | RegExp)[]): Promise<string> {
  const stillFails = holds(...needs);
  const best = new BestCase(caseOf(source), reducer, stillFails);
  await new Search(best).run(reducer.reductions);
  return tight(best.current.testCase.source);
}
