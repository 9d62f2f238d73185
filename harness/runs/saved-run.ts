import {existsSync} from 'node:fs';
import path from 'node:path';
import {z} from 'zod';
import {firstLineOf, InputError} from '../case/errors.js';
import {readText} from '../case/read.js';
import {TARGET_NAMES} from '../targets/index.js';
import type {Finding, RunReport} from './types.js';

export const RUN_FILE = 'run.json';
const RUN_FORMAT = 1;

const texts = z.array(z.string());
const tally = z.record(z.string(), z.number());
const target = z.enum(TARGET_NAMES);
const subjects = z.looseObject({compiler: z.string(), react: z.string()});
const counts = z.object({same: z.int(), differs: z.int(), invalid: z.int(), skipped: z.int(), error: z.int()});
const shard = z.object({index: z.int().min(1), count: z.int().min(1)});
const signature = z.looseObject({target, symptom: z.string(), features: texts});
const insideFolder = z.string().refine(file => !path.isAbsolute(file) && !file.split(/[/\\]/).includes('..'));

const finding = z.looseObject({
  id: z.string().regex(/^[0-9a-f]+$/),
  status: z.enum(['new', 'known']),
  target,
  check: z.string(),
  hits: z.int(),
  file: insideFolder,
  token: z.string(),
  firstSeenAfter: z.number(),
  signature,
  subjects,
  source: z.string(),
  difference: z.looseObject({check: z.string(), message: z.string(), detail: z.string()}),
  seenIn: texts,
  notSeenIn: texts,
  artifacts: z.record(z.string(), z.string()),
  curedBy: texts,
  edit: z.looseObject({id: z.string(), diff: z.string()}).optional(),
  replayFlags: texts,
  regression: z.boolean().optional(),
  sharedWith: texts.optional(),
  firstSeenOn: z.string().optional(),
});

const backlogEntry = finding.extend({firstSeenOn: z.string(), lastSeenOn: z.string(), nights: z.int(), unusual: texts});
const keptSubject = z.looseObject({
  spec: z.string(),
  copy: z.looseObject({path: insideFolder, prefix: z.string()}).optional(),
});
const keptSubjects = z.looseObject({compiler: keptSubject, react: keptSubject, versions: subjects});
const comparison = z.looseObject({
  targets: z.array(target),
  subjects: keptSubjects,
  older: keptSubjects.optional(),
  isGood: z.boolean(),
});

const pairs = z.looseObject({total: z.int(), tried: z.int(), which: z.base64()});

const run = z.looseObject({
  format: z.literal(RUN_FORMAT),
  seed: z.number(),
  seconds: z.number(),
  startedAt: z.string(),
  subjects,
  counts,
  findings: z.array(finding),
  targets: z.partialRecord(
    target,
    z.looseObject({
      counts,
      constructs: tally,
      pairs: pairs.optional(),
      declined: tally,
      problems: tally,
      unjudged: texts.optional(),
    }),
  ),
  state: z.enum(['running', 'finished', 'interrupted']),
  effort: tally,
  warnings: texts,
  shard: shard.optional(),
  parts: z
    .array(
      z.looseObject({
        subjects,
        targets: z.array(target),
        shard: shard.optional(),
        startedAt: z.string(),
        warnings: texts,
      }),
    )
    .min(1)
    .optional(),
  earlier: z.array(signature).optional(),
  since: z.array(comparison).min(1).optional(),
  backlog: z.array(backlogEntry).optional(),
  closed: z.array(z.looseObject({id: z.string(), message: z.string(), why: z.string()})).optional(),
});

/** Reads what a run saved, also one that was killed. Its paths come back absolute. */
export function readRunFolder(directory: string): RunReport {
  const file = path.join(directory, RUN_FILE);
  if (!existsSync(directory)) throw new InputError(`${directory}: no such folder`);
  if (!existsSync(file)) throw new InputError(`${directory}: this is not the folder of a run: it has no ${RUN_FILE}`);
  const text = readText(file);
  let json: {format?: unknown} | null;
  try {
    json = JSON.parse(text) as typeof json;
  } catch (error) {
    throw new InputError(`${file}: ${firstLineOf(error)}`);
  }
  if (typeof json?.format === 'number' && json.format > RUN_FORMAT) {
    throw new InputError(
      `${file}: this run has a newer format (${json.format}) than this release reads; upgrade react-lockstep`,
    );
  }
  const [issue] = run.safeParse(json).error?.issues ?? [];
  if (issue) throw new InputError(`${file}: ${issue.path.join('.') || 'the document'}: ${issue.message}`);
  return {...withPaths(json as RunReport, saved => path.resolve(directory, saved)), out: path.resolve(directory)};
}

/** The report with the path of each case file changed. */
export function withPaths(report: RunReport, change: (file: string) => string): RunReport {
  const moved = <Moved extends Finding>(each: Moved): Moved => ({...each, file: change(each.file)});
  const {findings, backlog} = report;
  return {...report, findings: findings.map(moved), ...(backlog && {backlog: backlog.map(moved)})};
}
