import type {RunReport} from './types.js';

const MAX_UNJUDGED_SHARE = 0.05;

/** Why a campaign cannot be trusted, if it cannot. */
export function faultOfRun({counts}: Pick<RunReport, 'counts'>): string | undefined {
  const judged = counts.same + counts.differs;
  const unjudged = counts.invalid + counts.error;
  if (judged === 0) return 'the run judged no case';
  const total = judged + unjudged + counts.skipped;
  return unjudged > total * MAX_UNJUDGED_SHARE ? `${unjudged} of ${total} cases could not be judged` : undefined;
}
