import type {AuditReport, FileCoverage, TestReport} from '../../harness/commands/audit/types.js';
import {block, panel, replayBox} from '../html/blocks.js';
import {highlightCode, highlightDetail} from '../html/highlight.js';
import {type Content, markup} from '../html/markup.js';
import {htmlPage} from '../html/page.js';
import {type Cause, causesOf, exampleOf, fullNameOf, othersOf, titleOf, wayForward} from './causes.js';
import {type Gap, gapsOf, leastRun, surroundingsOf} from './gaps.js';
import {cellsOf, HEADER, headlineOf, shareOf, summaryOf} from './words.js';

/** Past this many characters of source in all, files are only listed. */
const MAX_SOURCE = 3_000_000;
const TONES: Record<string, string> = {same: 'good', differs: 'new'};

function causeCard(cause: Cause, index: number): Content {
  const [{source, detail, command, note}] = cause.sightings;
  const others = othersOf(cause);
  return markup`<article class="card" id="cause-${index + 1}">
<h3>${titleOf(cause)}</h3>
<p>${exampleOf(cause)}</p>
${note && markup`<p class="quiet">${note}</p>`}
<div class="columns">
<div>${source !== undefined && panel('Case', highlightCode(source))}${panel('Uncompiled (-) and compiled (+)', highlightDetail(detail), true)}</div>
<div>${panel('What to do', wayForward(cause), true)}${others && panel('Also', others, true)}</div>
</div>
${replayBox(command)}
</article>`;
}

function gapCard({title, error, hint, config}: Gap): Content {
  return markup`<article class="card"><h3>${title}</h3>${block('Error', error, true)}${hint && markup`<p>${hint}</p>`}${config && panel('In lockstep.config.ts', highlightCode(config))}</article>`;
}

function tableOf(header: string[], rows: {verdict: string; cells: string[]}[]): Content[] {
  const cell = (text: string, column: number, verdict: string): Content =>
    markup`<td${header[column] === 'Verdict' && markup` class="${TONES[verdict] ?? 'quiet'}"`}>${text}</td>`;
  const body = rows.map(
    ({verdict, cells}) => markup`<tr>${cells.map((text, column) => cell(text, column, verdict))}</tr>\n`,
  );
  const head = header.map(name => markup`<th scope="col">${name}</th>`);
  return rows.length === 0
    ? []
    : [markup`<div class="card rows" tabindex="0"><table><tr>${head}</tr>\n${body}</table></div>`];
}

function testCells(test: TestReport): string[] {
  const why = test.culprits
    ? `compiling ${test.culprits.join(' and ')}`
    : (test.reason?.split('\n', 1)[0] ?? (test.ranCompiledCode ? '' : 'it ran no compiled code'));
  return [fullNameOf(test), test.file, test.verdict, why];
}

/** The whole file, with a mark on what never ran. */
function listing({file, neverRan}: FileCoverage, source: string): Content {
  let start = 0;
  const lines = source.split('\n').map(text => {
    const [from, to] = [start, start + text.length];
    start = to + 1;
    const parts: Content[] = [];
    let done = from + text.search(/\S|$/);
    parts.push(source.slice(from, done));
    for (const span of neverRan.filter(each => each.start < to && each.end > done)) {
      const [first, last] = [Math.max(span.start, done), Math.min(span.end, to)];
      parts.push(
        source.slice(done, first),
        markup`<mark class="actual">${source.slice(first, last).replace(/\r$/, '')}</mark>`,
      );
      done = last;
    }
    return markup`<span class="line">${parts}${source.slice(done, to).replace(/\r$/, '')}</span>\n`;
  });
  return block(file, lines);
}

function neverRanCards(report: AuditReport, readSource: (file: string) => string): Content[] {
  let room = MAX_SOURCE;
  return leastRun(report).map(coverage => {
    const {file, ran, total} = coverage;
    const source = room > 0 ? readSource(file) : undefined;
    room -= source?.length ?? 0;
    const title = markup`<meter min="0" max="${total}" value="${ran}"></meter> <b>${file}</b> <span class="quiet">${shareOf(coverage)} ran</span>`;
    return source === undefined
      ? markup`<p class="card file">${title}</p>`
      : markup`<details class="card file"><summary>${title}</summary>${listing(coverage, source)}</details>`;
  });
}

export function auditHtml(report: AuditReport, readSource: (file: string) => string): string {
  const {components, tests = [], fault, startedAt} = report;
  const causes = causesOf(report);
  const gaps = gapsOf(report);
  const warnings = [...(fault === undefined ? [] : [fault]), ...report.warnings];
  const isWhole = warnings.length === 0 && gaps.length === 0 && leastRun(report).length === 0;
  const componentRows = components.map(row => ({verdict: row.verdict, cells: cellsOf(row)}));
  const testRows = tests.map(test => ({verdict: test.verdict, cells: testCells(test)}));
  return htmlPage({
    headline: headlineOf(report),
    tone: causes.length > 0 ? 'new' : isWhole ? 'good' : 'known',
    startedAt,
    summary: summaryOf(report),
    warnings,
    sections: [
      {id: 'causes', title: 'Differences', content: causes.map(causeCard)},
      {
        id: 'components',
        title: 'Components',
        content: [...tableOf(HEADER, componentRows), ...surroundingsOf(report).map(text => markup`<p>${text}</p>`)],
      },
      {id: 'gaps', title: 'Not judged', content: gaps.map(gapCard)},
      {id: 'never-ran', title: 'Code that never ran', content: neverRanCards(report, readSource)},
      {id: 'tests', title: 'Tests', content: tableOf(['Test', 'File', 'Verdict', 'Why'], testRows)},
    ],
  });
}
