// GitHub Actions shows these lines of a step's log as annotations of the run.
import type {CheckReport, Finding, RunReport} from '../harness/runs/types.js';
import {clip, plainLine, plainText, replayCommand, shortPath} from './text.js';
import {kindName, newFindings, standingOf, warningsOf} from './words.js';

const MAX_MESSAGE = 1000;

type Level = 'error' | 'warning' | 'notice';

export function annotation(level: Level, properties: Record<string, string>, message: string): string {
  const pairs = Object.entries(properties).map(
    ([name, value]) => `${name}=${plainLine(value).replace(/[%:,]/g, encodeURIComponent)}`,
  );
  return `::${level} ${pairs.join(',')}::${plainText(message).replace(/[%\n]/g, encodeURIComponent)}`;
}

/** Under `--since`, only a regression is an error. Without it, a finding that an earlier night has shown is a warning. */
function levelOf({regression, history}: Finding): Level {
  if (regression !== undefined) return regression ? 'error' : 'notice';
  return history === 'repeated' ? 'warning' : 'error';
}

/** One line each. */
export function runAnnotations(report: RunReport): string[] {
  return [
    ...newFindings(report).map(finding =>
      annotation(
        levelOf(finding),
        {title: `${kindName(finding)} ${finding.id} (${finding.target}, ${finding.check})`},
        `${clip(finding.difference.message, MAX_MESSAGE)}\n${replayCommand(finding)}`,
      ),
    ),
    ...warningsOf(report).map(warning => annotation('warning', {title: 'Lockstep'}, warning)),
  ];
}

export function casesAnnotations(report: CheckReport): string[] {
  return report.cases.flatMap(each => {
    const {file, differences, reason, advice} = each;
    const outcome = standingOf(each);
    const difference = differences.find(({declared, onlyWarns, inBaseline}) => !declared && !onlyWarns && !inBaseline);
    if (outcome === 'as expected' || outcome === 'failed before' || !(outcome ?? difference)) return [];
    const title = outcome === 'fixed' ? 'Fixed upstream' : outcome === 'regressed' ? 'Regression' : 'Difference';
    const message = [clip(difference?.message ?? reason ?? '', MAX_MESSAGE), advice].filter(Boolean).join('\n');
    return [annotation(outcome === 'fixed' ? 'notice' : 'error', {file: shortPath(file), title}, message)];
  });
}
