import type {Finding, RunReport} from '../../harness/runs/types.js';
import * as night from '../night-words.js';
import * as words from '../words.js';
import {findingsOverTime} from './chart.js';
import {backlogEntry, knownFinding, newFinding, overview} from './finding.js';
import {markup, type Content} from './markup.js';
import {htmlPage, type Section} from './page.js';
import {targetReach} from './reach.js';

function explained(explanation: string, content: Content[]): Content[] {
  return content.length > 0 ? [markup`<p class="quiet">${explanation}</p>`, ...content] : [];
}

export function htmlReport(report: RunReport): string {
  const inFull = (findings: Finding[]): Content[] => [...overview(findings), ...findings.map(newFinding)];
  const {backlog = [], closed = []} = report;
  const sections: Section[] = [
    {id: 'new', title: report.since ? 'Regressions' : 'New findings', content: inFull(words.alarms(report))},
    {
      id: 'discoveries',
      title: 'Discoveries',
      content: explained(night.DISCOVERIES_EXPLAINED, inFull(words.discoveries(report))),
    },
    {
      id: 'closed',
      title: 'Closed',
      content: closed.map(
        each => markup`<p>${night.closedPhrase(each)}: <span class="quiet">${each.message}</span></p>`,
      ),
    },
    {id: 'backlog', title: 'Backlog', content: explained(night.BACKLOG_EXPLAINED, backlog.map(backlogEntry))},
    {id: 'known', title: 'Known bugs', content: words.knownFindings(report).map(knownFinding)},
    {id: 'time', title: 'Findings over time', content: [findingsOverTime(report)]},
    {id: 'reach', title: 'What was reached', content: words.targetsOf(report).map(targetReach)},
  ];
  const warnings = words.warningsOf(report);
  const comparisons = new Set(report.since?.map(night.comparisonPhrase));
  return htmlPage({
    headline: words.headline(report),
    tone: words.alarms(report).length > 0 ? 'new' : warnings.length > 0 ? 'known' : 'good',
    startedAt: report.startedAt,
    summary: [
      words.runPhrase(report),
      words.searchPhrase(report),
      report.baseline && words.baselinePhrase(report.baseline),
      ...comparisons,
    ]
      .filter(Boolean)
      .join(' '),
    warnings,
    sections,
  });
}
