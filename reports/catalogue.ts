import path from 'node:path';
import type {Expectation} from '../harness/case/types.js';
import type {CorpusEntry} from '../harness/corpus/types.js';
import {TARGET_NAMES, TARGETS} from '../harness/targets/index.js';
import {code, prose, sections, table} from './markdown-text.js';
import {paint, type Style} from './style.js';
import {indent, plainLine} from './text.js';
import {plural} from './words.js';

function groupsOf(entries: readonly CorpusEntry[]): [string, CorpusEntry[]][] {
  const titleOf = ({pragmas, testCase}: CorpusEntry): string =>
    pragmas.fails.length > 0 ? TARGETS[testCase.target].wording.catalogueTitle : 'Cases that must pass';
  const sorted = entries.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return [...TARGET_NAMES.map(name => TARGETS[name].wording.catalogueTitle), 'Cases that must pass']
    .map((title): [string, CorpusEntry[]] => [title, sorted.filter(entry => titleOf(entry) === title)])
    .filter(([, group]) => group.length > 0);
}

function where({subject, range}: Expectation): string {
  return range === '*' ? subject : `${subject} ${range}`;
}

function entryText({name, description, pragmas, shipped}: CorpusEntry, style: Style): string {
  const fails = pragmas.fails.map(each => `${where(each)} (${each.checks.join(', ')})`).join('; ');
  const facts = [fails && `Fails on ${fails}.`, pragmas.report && `Reported in ${pragmas.report}.`]
    .filter(Boolean)
    .join(' ');
  const lines = [plainLine(description), facts && paint(style, 'dim', plainLine(facts))].filter(Boolean);
  return [
    paint(style, 'cyan', plainLine(name)) + (shipped ? '' : ' (yours)'),
    ...lines.map(line => indent(line, 2)),
  ].join('\n');
}

/** What `corpus list` prints. */
export function catalogueText(entries: readonly CorpusEntry[], style: Style): string {
  const groups = groupsOf(entries).map(
    ([title, group]) =>
      `${paint(style, 'bold', title)}\n${indent(group.map(entry => entryText(entry, style)).join('\n'), 2)}`,
  );
  const bugs = entries.filter(entry => entry.pragmas.fails.length > 0).length;
  return [...groups, `${plural(entries.length, 'case')}, of which ${plural(bugs, 'known bug')}.`].join('\n\n');
}

function reportLink(report: string | undefined): string {
  const [, repository, number] = /^([\w.-]+\/[\w.-]+)#(\d+)$/.exec(report ?? '') ?? [];
  return repository
    ? `[${prose(report ?? '')}](https://github.com/${repository}/issues/${number})`
    : report
      ? code(report)
      : '';
}

/** docs/bugs.md. Its links start at `directory`. */
export function cataloguePage(entries: readonly CorpusEntry[], directory = 'docs'): string {
  const link = ({name, file}: CorpusEntry): string =>
    `[${prose(name)}](${path.relative(directory, file).split(path.sep).map(encodeURIComponent).join('/')})`;
  const groups = groupsOf(entries).map(([title, group]) => {
    const columns = group[0]?.pragmas.fails.length ? 4 : 2;
    const header = ['Case', columns === 4 ? 'What goes wrong' : 'What it guards', 'Fails on', 'Upstream'];
    const rows = group.map(entry => [
      link(entry),
      prose(entry.description),
      [...new Set(entry.pragmas.fails.map(where))].map(code).join('<br>'),
      reportLink(entry.pragmas.report),
    ]);
    return `## ${title} (${group.length})\n\n${table(
      header.slice(0, columns),
      rows.map(row => row.slice(0, columns)),
    )}`;
  });
  return (
    sections([
      '# Bug catalogue',
      'The shipped corpus, one row per file. Ranges go by release date, and one with no upper end means that no fix is known.\n' +
        '`npm run docs:bugs` writes this page, and `npx lockstep corpus run` checks every row.',
      ...groups,
    ]) + '\n'
  );
}
