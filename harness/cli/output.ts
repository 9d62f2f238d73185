import {casesAnnotations} from '../../reports/annotations.js';
import {casesText, type Style} from '../../reports/terminal.js';
import {plainLine} from '../../reports/text.js';
import type {CheckReport} from '../runs/types.js';
import {exitOfCases, raiseExit} from './exit.js';

const isSet = (value: string | undefined): boolean => Boolean(value) && value !== '0' && value !== 'false';

/** Whether a person watches this stream, so that a line may be redrawn. */
export function isInteractive(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && !isSet(process.env.CI) && process.env.TERM !== 'dumb';
}

export function styleOf(stream: NodeJS.WriteStream = process.stdout): Style {
  return {color: !process.env.NO_COLOR && (isSet(process.env.FORCE_COLOR) || isInteractive(stream))};
}

/** A command's result. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** One line of progress, or an error. It never mixes with a result. */
export function log(line: string): void {
  process.stderr.write(`${plainLine(line)}\n`);
}

export function annotate(lines: readonly string[]): void {
  if (process.env.GITHUB_ACTIONS === 'true') for (const line of lines) process.stderr.write(`${line}\n`);
}

/** Prints checked cases and sets the exit status. */
export function printCases(report: CheckReport, json: boolean): void {
  for (const {badInput, reason, file, warnings = []} of report.cases) {
    if (badInput) log(`lockstep: ${reason}`);
    if (json) for (const warning of warnings) log(`warning: ${file}: ${warning}`);
  }
  if (json) printJson(report);
  else if (!report.cases.every(({badInput}) => badInput)) print(casesText(report, styleOf()));
  annotate(casesAnnotations(report));
  raiseExit(exitOfCases(report));
}
