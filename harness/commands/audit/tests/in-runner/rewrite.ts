import {appendFileSync, readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import type * as Counters from '../../../../execution/coverage/counters.js';
import {leadingCommentsOf} from '../leading-comments.js';
import {PLAN_VARIABLE, type RunPlan, type SuiteEvent} from '../protocol.js';
import {isAppCode} from '../test-code.js';

const CACHE_IMPORT = /["']react[/-]compiler-runtime["']/;

export const plan = JSON.parse(readFileSync(process.env[PLAN_VARIABLE] ?? '', 'utf8')) as RunPlan;

const loaded = new Set<string>();

export function send(event: SuiteEvent): void {
  appendFileSync(plan.eventsFile, `${JSON.stringify(event)}\n`);
}

/** The text that the project's own transforms get in place of a module's. */
export function rewrite(source: string, file: string): string {
  if (!path.isAbsolute(file) || !isAppCode(file, source, plan.root)) return source;
  if (!loaded.has(file)) send({kind: 'loaded', file});
  loaded.add(file);
  const text = textOf(source, file);
  // The project may have the compiler on already. This turns that one off, so that ours alone decides.
  const comments = leadingCommentsOf(text);
  return `${comments}"use no memo";${plan.isShifted ? '\n' : ''}${text.slice(comments.length)}`;
}

function textOf(source: string, file: string): string {
  if (!plan.compiled) return plan.isShifted ? source : withCounters(source, file);
  const compiled = plan.compiled[file];
  return compiled === undefined ? source : readFileSync(compiled, 'utf8');
}

/** Looks at what the project's transforms made of a module. */
export function checkTransformed(source: string, transformed: string | undefined, file: string): void {
  const isCompiled = CACHE_IMPORT.test(transformed ?? '') && !CACHE_IMPORT.test(source);
  if (isCompiled && !plan.compiled && loaded.has(file)) send({kind: 'precompiled', file});
}

// The compiled side does without the parser, which takes a while to load in each of the runner's processes.
function withCounters(source: string, file: string): string {
  const counters = createRequire(import.meta.url)('../../../../execution/coverage/counters.js') as typeof Counters;
  return counters.withCounters(source, file);
}
