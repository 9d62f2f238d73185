import type {BacklogEntry, CheckReport, Closed, Finding, RunReport} from '../harness/runs/types.js';
import {code, codeBlock, languageOf, prose, sections, table} from './markdown-text.js';
import * as night from './night-words.js';
import {clip, replayCommand} from './text.js';
import * as words from './words.js';

/** GitHub drops a job summary of over 1 MiB. One job may append several of ours. */
export const MAX_SUMMARY_BYTES = 200_000;
const MAX_MESSAGE = 300;
const MAX_BLOCK = 3000;
const MAX_ROWS = 50;

function findingSection(finding: Finding): string {
  const {message, detail, timeline} = finding.difference;
  const kind = finding.regression === undefined && !finding.untriaged ? '' : `${words.kindName(finding)} `;
  return sections([
    `### ${kind}${code(finding.id)} ${finding.target}, ${prose(finding.check)}${finding.history ? ` (${finding.history})` : ''}`,
    code(clip(message, MAX_MESSAGE)),
    codeBlock(clip(words.shownSource(finding), MAX_BLOCK), languageOf(finding.file)),
    detail && codeBlock(clip(detail, MAX_BLOCK), 'diff'),
    timeline?.length ? codeBlock(clip(timeline.join('\n'), MAX_BLOCK)) : undefined,
    words
      .factsOf(finding)
      .map(([label, value]) => `- ${label}: ${code(value)}`)
      .join('\n'),
    codeBlock(replayCommand(finding), 'sh'),
  ]);
}

function targetsTable(report: RunReport): string {
  const rows = words
    .targetsOf(report)
    .map(([name, statistics]) => [
      name,
      ...(['same', 'differs', 'invalid', 'skipped', 'error'] as const).map(verdict =>
        words.number(statistics.counts[verdict]),
      ),
      statistics.compiled > 0 ? words.percent(statistics.memoized, statistics.compiled) : '',
      words.reachPhrase(statistics),
    ]);
  return table(['Target', 'Same', 'Differs', 'Invalid', 'Skipped', 'Error', 'Memoized', 'Reached'], rows);
}

function knownSection(findings: Finding[]): string {
  if (findings.length === 0) return '';
  const rows = findings
    .slice(0, MAX_ROWS)
    .map(({known, id, target, check, hits}) => [code(known ?? id), target, prose(check), words.number(hits)]);
  return sections([
    `<details><summary>${words.plural(findings.length, 'known bug')}</summary>`,
    table(['Corpus entry', 'Target', 'Check', 'Hits'], rows),
    '</details>',
  ]);
}

function backlogSection(backlog: readonly BacklogEntry[]): string {
  if (backlog.length === 0) return '';
  const rows = backlog
    .slice(0, MAX_ROWS)
    .map(entry => [
      code(entry.id),
      entry.target,
      code(clip(entry.difference.message, MAX_MESSAGE)),
      code(clip(night.needsPhrase(entry), MAX_MESSAGE)),
      prose(night.seenPhrase(entry)),
      prose(clip(words.sharingPhrase(entry), MAX_MESSAGE)),
    ]);
  return sections([
    `### Backlog: ${words.plural(backlog.length, 'discovery', 'discoveries')}`,
    night.BACKLOG_EXPLAINED + (backlog.length > MAX_ROWS ? ` These are the first ${MAX_ROWS}.` : ''),
    table(['Id', 'Target', 'Difference', 'Needs', 'Seen', 'Shared with'], rows),
  ]);
}

function closedList(closed: readonly Closed[]): string {
  return closed
    .slice(0, MAX_ROWS)
    .map(each => `- ${prose(clip(night.closedPhrase(each), MAX_MESSAGE))}: ${code(clip(each.message, MAX_MESSAGE))}`)
    .join('\n');
}

/** As many of `parts` as fit, and a line on the rest. */
function fitting(parts: readonly string[], bytes: number, noun: string): string {
  let left = bytes;
  const kept = parts.filter(part => (left -= Buffer.byteLength(part) + 2) >= 0);
  const dropped = parts.length - kept.length;
  return sections([...kept, dropped > 0 && `Left out for lack of room: ${words.plural(dropped, noun)}.`]);
}

export function markdownReport(report: RunReport): string {
  const warnings = words.warningsOf(report).map(warning => `> **Warning:** ${prose(clip(warning, MAX_BLOCK))}`);
  const head = sections([
    `## Lockstep: ${words.headline(report)}`,
    prose([words.runPhrase(report), ...new Set(report.since?.map(night.comparisonPhrase))].join(' ')),
    fitting(warnings, MAX_SUMMARY_BYTES / 10, 'warning'),
    targetsTable(report),
    prose(words.searchPhrase(report)),
    report.baseline && prose(words.baselinePhrase(report.baseline)),
    closedList(report.closed ?? []),
  ]);
  const tail = sections([backlogSection(report.backlog ?? []), knownSection(words.knownFindings(report))]);
  const room = MAX_SUMMARY_BYTES - Buffer.byteLength(head + tail) - MAX_MESSAGE;
  return `${sections([head, fitting(words.newFindings(report).map(findingSection), room, 'new finding'), tail])}\n`;
}

/** What `corpus run` found, with upstream fixes apart from regressions. */
export function markdownCorpusRun(report: CheckReport): string {
  const section = (title: string, outcome: string): string => {
    const items = report.cases
      .filter(each => words.standingOf(each) === outcome)
      .map(
        each =>
          `- ${code(each.file)}: ${code(clip(each.differences[0]?.message ?? each.reason ?? 'passes', MAX_MESSAGE))}`,
      );
    return items.length > 0 ? sections([`### ${title}`, fitting(items, MAX_SUMMARY_BYTES / 4, 'case')]) : '';
  };
  const expected = report.cases.filter(each => each.outcome === 'as expected').length;
  return `${sections([
    `## Corpus on ${prose(words.subjectsPhrase(report.subjects))}`,
    `${words.number(expected)} of ${words.plural(report.cases.length, 'case')} did as expected.`,
    section('Regressions', 'regressed'),
    section('Fixed upstream', 'fixed'),
    section(words.FAILED_BEFORE, 'failed before'),
  ])}\n`;
}
