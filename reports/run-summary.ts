import path from 'node:path';
import type {TargetName} from '../harness/case/types.js';
import type {BacklogEntry, Finding, RunReport, TargetStatistics} from '../harness/runs/types.js';
import {TARGETS} from '../harness/targets/index.js';
import * as night from './night-words.js';
import {paint, type Style} from './style.js';
import {line, lines, paragraphs} from './terminal-text.js';
import {findingText} from './terminal.js';
import {indent, lockstepCommand, plainLine, shortPath} from './text.js';
import * as words from './words.js';

const MAX_REASONS = 3;
const MAX_NAMES = 8;
const MAX_BACKLOG_ROWS = 10;

const NEXT_STEPS: [command: string[], purpose: string][] = [
  [['fuzz', '--time', '10m'], 'look longer, under a new seed'],
  [['audit', 'src'], 'check whether the compiler breaks your app'],
  [['init'], 'run this every night in CI'],
];

/** What a run prints when it ends. */
export function runSummary(report: RunReport, style: Style): string {
  const fresh = words.newFindings(report);
  const known = words.knownFindings(report);
  const example = fresh.length === 0 && !report.since ? plainestOf(known) : undefined;
  const warnings = words.warningsOf(report);
  const color = words.alarms(report).length > 0 ? 'red' : warnings.length > 0 ? 'yellow' : 'green';
  const page = plainLine(shortPath(path.join(report.out, 'report.html')));
  const targets = words.targetsOf(report);
  return paragraphs([
    example && 'One real bug that this run found, as the smallest case that shows it:',
    ...(example ? [example] : fresh).map(finding => findingText(finding, style)),
    backlogText(report.backlog ?? [], style),
    lines((report.closed ?? []).map(closed => `${line(night.closedPhrase(closed))}: ${line(closed.message)}`)),
    lines([words.runPhrase(report), ...new Set(report.since?.map(night.comparisonPhrase))].map(plainLine)),
    ...targets.map(([name, statistics]) => targetText(name, statistics, style)),
    plainLine(words.searchPhrase(report)),
    report.baseline && plainLine(words.baselinePhrase(report.baseline)),
    known.length > 0 && knownText(known, style),
    lines([
      ...warnings.map(warning => paint(style, 'yellow', `Warning: ${plainLine(warning)}`)),
      `${paint(style, 'bold', paint(style, color, `${words.headline(report)}.`))} Report: ${page}`,
    ]),
    example && nextSteps(style),
  ]);
}

/** The known bug that is easiest to read: a wrong result rather than a crash, of the first target, in the least code. */
function plainestOf(known: readonly Finding[]): Finding | undefined {
  const rank = ({difference, target}: Finding): number =>
    difference.conclusive ? Number.MAX_SAFE_INTEGER : TARGETS[target].position;
  return known.filter(({shrunk}) => shrunk).sort((a, b) => rank(a) - rank(b) || a.source.length - b.source.length)[0];
}

function tallyText(title: string, tally: Record<string, number>): string {
  const rows = words.commonestFirst(tally).slice(0, MAX_REASONS);
  if (rows.length === 0) return '';
  return lines([title, ...rows.map(([reason, count]) => `${words.number(count).padStart(7)}  ${line(reason)}`)]);
}

function statisticsText(statistics: TargetStatistics): string {
  const missed = words.neverReached(statistics);
  const names = words.someOf(missed, MAX_NAMES);
  return lines([
    `${words.countsPhrase(statistics.counts)}.`,
    `They used ${words.reachPhrase(statistics)}.${missed.length > 0 ? ` Never reached: ${line(names)}` : ''}`,
    statistics.compiled > 0 &&
      `The compiler memoized ${words.percent(statistics.memoized, statistics.compiled)} of them.`,
    tallyText('Its commonest reasons for leaving a function uncompiled:', statistics.declined),
  ]);
}

/** Cases that went unjudged are always shown, since a reader must not take them for passes. */
function targetText(name: TargetName, statistics: TargetStatistics, style: Style): string {
  const body = lines([
    style.verbose && statisticsText(statistics),
    statistics.waived !== undefined &&
      tallyText(`${words.waivedPhrase(statistics.waived.cases)}:`, statistics.waived.reasons),
    tallyText('Why cases could not be judged:', statistics.problems),
    statistics.unjudged !== undefined && `\`replay\` shows them: ${line(statistics.unjudged.join(' '))}`,
  ]);
  return body && `${paint(style, 'bold', name)}: ${TARGETS[name].wording.compared}\n${indent(body, 2)}`;
}

function knownText(findings: Finding[], style: Style): string {
  const count = words.plural(findings.length, 'known bug');
  if (!style.verbose)
    return `It met ${count}: real, and already in the corpus. --verbose gives the list and statistics.`;
  const rows = findings.map(({hits, known, id, target, check}) =>
    [words.plural(hits, 'hit').padStart(12), line(known ?? id), paint(style, 'dim', `${target}, ${line(check)}`)].join(
      '  ',
    ),
  );
  return lines([`${paint(style, 'bold', 'Known bugs')}: real, and already in the corpus`, ...rows]);
}

function backlogText(backlog: readonly BacklogEntry[], style: Style): string {
  const shown = style.verbose ? backlog : backlog.slice(0, MAX_BACKLOG_ROWS);
  const rows = shown.flatMap(entry => [
    `  ${line(entry.id)}  ${line(entry.difference.message)}`,
    `          ${paint(style, 'dim', line(night.backlogPhrase(entry)))}`,
  ]);
  return lines([
    backlog.length > 0 && `${paint(style, 'bold', 'Backlog')}. ${night.BACKLOG_EXPLAINED}`,
    ...rows,
    shown.length < backlog.length && `  --verbose lists the other ${backlog.length - shown.length}.`,
  ]);
}

function nextSteps(style: Style): string {
  const commands = NEXT_STEPS.map(([command]) => lockstepCommand(command));
  const width = Math.max(...commands.map(({length}) => length));
  const rows = NEXT_STEPS.map(
    ([, purpose], index) => `  ${paint(style, 'cyan', (commands[index] ?? '').padEnd(width))}  # ${purpose}`,
  );
  return lines(['What to try next:', ...rows]);
}
