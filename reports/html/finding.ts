import type {BacklogEntry, Finding} from '../../harness/runs/types.js';
import type {Difference} from '../../harness/case/types.js';
import {clip, replayCommand} from '../text.js';
import {backlogPhrase} from '../night-words.js';
import {factsOf, kindName, plural, shownSource} from '../words.js';
import {block, panel, replayBox} from './blocks.js';
import {highlightChanges, highlightCode, highlightDetail} from './highlight.js';
import {markup, type Content} from './markup.js';

const MAX_MESSAGE = 300;
const MAX_BLOCK = 30_000;

function comparison({expected, actual, detail}: Difference): Content {
  const tree = detail !== '' && panel('Difference', highlightDetail(clip(detail, MAX_BLOCK)), true);
  if (expected === undefined || actual === undefined) return tree;
  const [left, right] = highlightChanges(clip(expected, MAX_BLOCK), clip(actual, MAX_BLOCK));
  return [markup`<div class="pair">${panel('Expected', left, true)}${panel('Actual', right, true)}</div>`, tree];
}

function timeline(steps: string[] | undefined): Content {
  if (!steps?.length) return undefined;
  return markup`<div><h4>Schedule</h4><ol class="timeline">${steps.map(step => markup`<li>${step}</li>`)}</ol></div>`;
}

function artifact([name, whole]: [string, string]): Content {
  const text = clip(whole, MAX_BLOCK);
  const isCode = /\.[jt]sx?$/.test(name);
  return markup`<details class="artifact"><summary>${name}</summary>${block(name, isCode ? highlightCode(text) : text, !isCode)}</details>`;
}

function body(finding: Finding): Content {
  const facts = factsOf(finding).map(([label, value]) => markup`<div><dt>${label}</dt><dd>${value}</dd></div>`);
  return markup`<dl class="facts">${facts}</dl>
<div class="columns">
${panel('Case', highlightCode(clip(shownSource(finding).trimEnd(), MAX_BLOCK)))}
<div class="stack">${comparison(finding.difference)}${timeline(finding.difference.timeline)}</div>
</div>
${Object.entries(finding.artifacts).map(artifact)}
${replayBox(replayCommand(finding))}`;
}

/** A few findings are their own overview. */
export function overview(findings: Finding[]): Content[] {
  const items = findings.map(
    ({id, target, history, difference}) =>
      markup`<li><a href="#finding-${id}">${clip(difference.message, MAX_MESSAGE)}</a> <span class="quiet">${target}${history && `, ${history}`}</span></li>`,
  );
  return items.length > 3 ? [markup`<ol class="card overview">${items}</ol>`] : [];
}

export function newFinding(finding: Finding): Content {
  const {id, history, regression, untriaged, target, check, difference} = finding;
  const isCalm = regression === undefined ? history === 'repeated' : !regression;
  const kind = regression === undefined && !untriaged ? undefined : kindName(finding).toLowerCase();
  return markup`<article class="card" id="finding-${id}">
<p class="labels"><span class="badge ${isCalm ? 'known' : 'new'}">${[kind, history].filter(Boolean).join(', ') || 'new'}</span> <a href="#finding-${id}">${id}</a> ${target}, ${check}</p>
<h3>${clip(difference.message, MAX_MESSAGE)}</h3>
${body(finding)}
</article>`;
}

export function knownFinding(finding: Finding): Content {
  return markup`<details class="card" id="finding-${finding.id}">
<summary><b>${finding.known ?? finding.id}</b> <span class="quiet">${finding.target}, ${finding.check}, ${plural(finding.hits, 'hit')}</span></summary>
<h3>${clip(finding.difference.message, MAX_MESSAGE)}</h3>
${body(finding)}
</details>`;
}

export function backlogEntry(entry: BacklogEntry): Content {
  return markup`<details class="card" id="backlog-${entry.id}">
<summary><b>${clip(entry.difference.message, MAX_MESSAGE)}</b> <span class="quiet">${entry.id}, ${backlogPhrase(entry)}</span></summary>
${body(entry)}
</details>`;
}
