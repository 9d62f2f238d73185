import type {TargetStatistics} from '../../harness/runs/types.js';
import {TARGETS} from '../../harness/targets/index.js';
import type {TargetName} from '../../harness/case/types.js';
import * as words from '../words.js';
import {markup, type Content} from './markup.js';

const MAX_REASONS = 10;
const MAX_NAMES = 24;

function reasons(title: string, tally: Record<string, number>): Content {
  const rows = words
    .commonestFirst(tally)
    .slice(0, MAX_REASONS)
    .map(([reason, count]) => markup`<tr><td>${words.number(count)}</td><td>${reason}</td></tr>`);
  return rows.length > 0 && markup`<h4>${title}</h4><table>${rows}</table>`;
}

export function targetReach([name, statistics]: [TargetName, TargetStatistics]): Content {
  const cases = words.totalOf(statistics.counts);
  const missed = words.neverReached(statistics);
  const constructs = words
    .commonestFirst(statistics.constructs)
    .map(
      ([construct, count]) =>
        markup`<li><span>${construct}</span><span>${words.number(count)}</span><meter max="${cases}" value="${count}" aria-hidden="true"></meter></li>`,
    );
  return markup`<section class="card">
<h3>${name} <span class="quiet">${TARGETS[name].wording.compared}</span></h3>
<p>${words.countsPhrase(statistics.counts)}.${statistics.compiled > 0 && ` The compiler memoized ${words.percent(statistics.memoized, statistics.compiled)} of them.`}</p>
${missed.length > 0 && markup`<p><b>Never reached:</b> ${words.someOf(missed, MAX_NAMES)}</p>`}
<details><summary>${words.reachPhrase(statistics)} reached, and in how many cases</summary><ul class="constructs">${constructs}</ul></details>
${reasons('Why the compiler left functions uncompiled', statistics.declined)}
${reasons('Why cases could not be judged', statistics.problems)}
${statistics.waived && reasons(words.waivedPhrase(statistics.waived.cases), statistics.waived.reasons)}
</section>`;
}
