import type {Finding, RunReport} from '../../harness/runs/types.js';
import {duration, knownFindings, newFindings, plural} from '../words.js';
import {markup, type Content} from './markup.js';

/** In a box of 100 by 100 that stretches to any width. The labels are HTML, so that they do not stretch with it. */
function steps(findings: Finding[], seconds: number, most: number): string {
  const times = findings.map(finding => finding.firstSeenAfter).sort((a, b) => a - b);
  const rises = times.map(
    (time, index) => `H${((100 * time) / seconds).toFixed(2)}V${(100 - (100 * (index + 1)) / most).toFixed(2)}`,
  );
  return `M0 100${rises.join('')}H100`;
}

export function findingsOverTime(report: RunReport): Content {
  // An open regression that only its replay showed has no time in this run.
  const [fresh, known] = [newFindings(report).filter(({hits}) => hits > 0), knownFindings(report)];
  if (fresh.length + known.length === 0) return markup`<p class="quiet">No case differed.</p>`;
  const last = Math.max(...report.findings.map(finding => finding.firstSeenAfter));
  const seconds = Math.max(report.seconds, last, 0.1);
  const most = Math.max(fresh.length, known.length);
  const caption = `The last cause first showed after ${duration(last)} of ${duration(seconds)}.`;
  return markup`<figure class="card chart">
<div class="axis y"><span>${most}</span><span>0</span></div>
<svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label="Findings over time. ${caption}">
<path class="known" d="${steps(known, seconds, most)}"/><path class="new" d="${steps(fresh, seconds, most)}"/>
</svg>
<div class="axis x"><span>0 s</span><span>${duration(seconds / 2)}</span><span>${duration(seconds)}</span></div>
<figcaption><span class="key new">${plural(fresh.length, 'new finding')}</span> <span class="key known">${plural(known.length, 'known bug')}</span> <span class="quiet">${caption}</span></figcaption>
</figure>`;
}
