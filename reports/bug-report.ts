import path from 'node:path';
import type {Finding} from '../harness/runs/types.js';
import {TARGETS, testsCompiler} from '../harness/targets/index.js';
import {code, codeBlock, languageOf, prose, sections, table} from './markdown-text.js';
import {clip, replayCommand, shellQuote} from './text.js';
import {domsPhrase, shownSource} from './words.js';

/** A GitHub issue holds 65,536 characters. */
const MAX_BLOCK = 8000;
const MAX_TITLE = 160;

function section(title: string, text: string | undefined, language?: string): string {
  return text ? `## ${title}\n\n${codeBlock(clip(text, MAX_BLOCK), language)}` : '';
}

function versionsTable(finding: Finding): string {
  const rows = [
    ['Compiler', testsCompiler(finding.target) ? code(finding.subjects.compiler) : ''],
    ['react, react-dom', code(finding.subjects.react)],
    ['First bad version', finding.firstBadVersion ? code(finding.firstBadVersion) : ''],
    ['Also in', finding.sharedWith?.map(code).join(', ') ?? ''],
    ['Seen in', domsPhrase(finding)],
    ['Goes away with', finding.curedBy.map(code).join(' or ')],
  ];
  return table(
    ['What', 'Which'],
    rows.filter(([, value]) => value !== ''),
  );
}

/** A report to paste into an upstream issue. */
export function bugReport(finding: Finding): string {
  const {product, claim} = TARGETS[finding.target].wording;
  const scriptCommands =
    finding.scriptPackages && `npm install ${finding.scriptPackages.map(shellQuote).join(' ')}\nnode repro.mjs`;
  const {message, detail, expected, actual, timeline} = finding.difference;
  const artifacts = Object.entries(finding.artifacts)
    .slice(0, 3)
    .map(([name, text]) =>
      sections([
        `<details><summary>${path.basename(name).replace(/[^\w.-]/g, '_')}</summary>`,
        codeBlock(clip(text, MAX_BLOCK), languageOf(name)),
        '</details>',
      ]),
    );
  return `${sections([
    `# ${product}: ${code(clip(message, MAX_TITLE))}`,
    `${claim} The ${prose(finding.check)} check of react-lockstep finds that it does not.`,
    versionsTable(finding),
    section('Case', shownSource(finding), languageOf(finding.file)),
    section('Schedule', timeline?.map((step, index) => `${index + 1}. ${step}`).join('\n')),
    section('Expected', expected),
    section('Actual', actual),
    section('Difference', detail, 'diff'),
    section('The edit that causes it', finding.edit?.diff, 'diff'),
    ...artifacts,
    '## To reproduce',
    scriptCommands &&
      sections(['In an empty folder, with `repro.mjs` from beside this report:', codeBlock(scriptCommands, 'sh')]),
    'With react-lockstep:',
    codeBlock(replayCommand(finding), 'sh'),
  ])}\n`;
}
