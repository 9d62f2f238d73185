import {createHash} from 'node:crypto';
import type {Finding, RunReport} from '../../harness/runs/types.js';
import * as night from '../night-words.js';
import * as words from '../words.js';
import {findingsOverTime} from './chart.js';
import {backlogEntry, knownFinding, newFinding, overview} from './finding.js';
import {Markup, markup, type Content} from './markup.js';
import {targetReach} from './reach.js';
import {STYLES} from './styles.js';

// The clipboard is refused on plain HTTP and in some frames. The command is then left selected.
const SCRIPT = `
for (const button of document.querySelectorAll('.replay button')) {
  const label = button.textContent;
  const command = button.previousElementSibling;
  button.addEventListener('blur', () => (button.textContent = label));
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(command.textContent);
      button.textContent = 'Copied';
    } catch {
      getSelection().selectAllChildren(command);
      button.textContent = 'Selected: copy it now';
    }
  });
}
`;

function allowed(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

function header(report: RunReport, sections: Section[]): Content {
  const warnings = words.warningsOf(report);
  const tone = words.alarms(report).length > 0 ? 'new' : warnings.length > 0 ? 'known' : 'good';
  return markup`<header>
<p class="quiet">react-lockstep, <time datetime="${report.startedAt}">${report.startedAt.slice(0, 16).replace('T', ' ')} UTC</time></p>
<h1 class="${tone}">${words.headline(report)}</h1>
<p>${[words.runPhrase(report), words.searchPhrase(report)].join(' ').trim()} ${report.baseline && words.baselinePhrase(report.baseline)} ${[...new Set(report.since?.map(night.comparisonPhrase))].join(' ')}</p>
<nav aria-label="Sections">${sections.map(({id, title}) => markup`<a href="#${id}">${title}</a>`)}</nav>
${warnings.map(warning => markup`<p class="card warning"><b>Warning:</b> ${warning}</p>`)}
</header>`;
}

interface Section {
  id: string;
  title: string;
  content: Content[];
}

function explained(explanation: string, content: Content[]): Content[] {
  return content.length > 0 ? [markup`<p class="quiet">${explanation}</p>`, ...content] : [];
}

/** One page that needs no other file and no network. */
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
  ].filter(({content}) => content.length > 0);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${allowed(STYLES)}; script-src ${allowed(SCRIPT)}">
<title>Lockstep: ${words.headline(report)}</title>
<style>${new Markup(STYLES)}</style>
</head>
<body>
${header(report, sections)}
<main>
${sections.map(({id, title, content}) => markup`<section id="${id}"><h2>${title}</h2>\n${content}</section>\n`)}
</main>
<script>${new Markup(SCRIPT)}</script>
</body>
</html>
`.html;
}
