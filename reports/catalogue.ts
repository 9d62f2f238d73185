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
  // The other spellings of a cause follow its main entry.
  const keyOf = (entry: CorpusEntry): string => `${entry.cause} ${entry.pragmas.cause ? entry.name : ''}`;
  const sorted = entries.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  return [...TARGET_NAMES.map(name => TARGETS[name].wording.catalogueTitle), 'Cases that must pass']
    .map((title): [string, CorpusEntry[]] => [title, sorted.filter(entry => titleOf(entry) === title)])
    .filter(([, group]) => group.length > 0);
}

function countCauses(entries: readonly CorpusEntry[]): number {
  return new Set(entries.filter(({pragmas}) => pragmas.fails.length > 0).map(({cause}) => cause)).size;
}

function where({subject, range}: Expectation): string {
  return range === '*' ? subject : `${subject} ${range}`;
}

function entryText({name, description, pragmas, shipped}: CorpusEntry, style: Style): string {
  const fails = pragmas.fails.map(each => `${where(each)} (${each.checks.join(', ')})`).join('; ');
  const spelling = pragmas.cause && `Another spelling of ${pragmas.cause}.`;
  const facts = [spelling, fails && `Fails on ${fails}.`, pragmas.report && `Reported in ${pragmas.report}.`]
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
  const bugs = countCauses(entries);
  return [...groups, `${plural(entries.length, 'case')}, with ${plural(bugs, 'known bug')} among them.`].join('\n\n');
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
      prose(
        entry.pragmas.cause ? `Another spelling of ${entry.pragmas.cause}. ${entry.description}` : entry.description,
      ),
      [...new Set(entry.pragmas.fails.map(where))].map(code).join('<br>'),
      reportLink(entry.pragmas.report),
    ]);
    const causes = columns === 4 ? `${plural(countCauses(group), 'cause')} in ` : '';
    return `## ${title} (${causes}${plural(group.length, 'case')})\n\n${table(
      header.slice(0, columns),
      rows.map(row => row.slice(0, columns)),
    )}`;
  });
  return (
    sections([
      '# Bug catalogue',
      'The shipped corpus, one row per file. Files that one fix would cure are spellings of one cause, and count once.\n' +
        'Ranges go by release date, and one with no upper end means that no fix is known.\n' +
        '`npm run docs:bugs` writes this page, and `npx lockstep corpus run` checks every row.',
      ...groups,
    ]) + '\n'
  );
}
