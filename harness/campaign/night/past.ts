import {existsSync, readdirSync, statSync} from 'node:fs';
import path from 'node:path';
import {InputError} from '../../case/errors.js';
import type {TargetName} from '../../case/types.js';
import {versionsOf} from '../../options/settings.js';
import {namesVersion} from '../../options/since.js';
import {addToBacklog, backlogEntryOf} from '../../runs/backlog.js';
import {closestCampaigns, isOfAnotherCampaign} from '../../runs/campaigns.js';
import {specsOf, SUBJECTS_FOLDER} from '../../runs/kept-subjects.js';
import {readRunFolder, RUN_FILE} from '../../runs/saved-run.js';
import type {BacklogEntry, Finding, RunReport} from '../../runs/types.js';
import {resolveSubjects} from '../../subjects/resolve.js';
import type {Subjects} from '../../subjects/types.js';
import {withSubjectOf} from '../../triage/controls.js';

/** What `--since` hands to a run. */
export interface Past {
  /** Absent on the first night. */
  older?: Subjects;
  regressions: Finding[];
  backlog: BacklogEntry[];
  warnings: string[];
}

export interface Tonight {
  targets: readonly TargetName[];
  subjects: Subjects;
}

const NOTHING: Past = {regressions: [], backlog: [], warnings: []};

export async function readPast(spec: string, tonight: Tonight): Promise<Past> {
  if (isRunFolder(spec)) return existsSync(path.join(spec, RUN_FILE)) ? pastInFolder(spec, tonight) : NOTHING;
  const [target, second] = tonight.targets;
  if (!target || second) {
    throw new InputError(
      `--since ${spec}: this is not the folder of a run, so it needs a target, as in \`fuzz compiler\` or \`fuzz ssr\`: it then names a compiler or a React`,
    );
  }
  return {...NOTHING, older: await withSubjectOf(target, tonight.subjects, spec)};
}

/** Whether `--since` names the folder of a run, or one that the first night has yet to fill. Otherwise it is a subject. */
export function isRunFolder(spec: string): boolean {
  if (existsSync(path.join(spec, RUN_FILE))) return true;
  if (namesVersion(spec) || /^\w{2,}:|\.[cm]?js$/.test(spec)) return false;
  if (!existsSync(spec)) return true;
  // CI often makes the folder before it has anything to restore, and a run that fails at its start leaves its copies.
  const isLeftOver = (file: string): boolean => file.startsWith('.') || file === SUBJECTS_FOLDER;
  return statSync(spec).isDirectory() && readdirSync(spec).every(isLeftOver);
}

async function pastInFolder(folder: string, {targets, subjects}: Tonight): Promise<Past> {
  const report = readRunFolder(folder);
  const tonight = {targets, versions: versionsOf(subjects)};
  const isOurs = (finding: Finding): boolean => !isOfAnotherCampaign(report, finding, tonight);
  const fresh = report.findings.filter(finding => finding.status === 'new' && isOurs(finding));
  const discoveries = fresh.filter(({regression}) => !regression).map(each => backlogEntryOf(each, report.startedAt));
  const carried = {
    regressions: fresh.filter(({regression}) => regression).map(each => ({firstSeenOn: report.startedAt, ...each})),
    backlog: addToBacklog((report.backlog ?? []).filter(isOurs), await Promise.all(discoveries)),
  };

  // Of two campaigns that fit as well, the one that is still red has the older subjects.
  const campaigns = closestCampaigns(report, tonight);
  const campaign = campaigns.find(({comparison}) => comparison?.isGood === false) ?? campaigns[0];
  if (!campaign?.comparison) return {...carried, ...(await publishedOf(folder, campaign?.versions ?? report.subjects))};
  const {isGood, subjects: tested, older} = campaign.comparison;
  const lastGood = isGood ? tested : older;
  try {
    return {...carried, warnings: [], older: lastGood && (await resolveSubjects(specsOf(lastGood, report.out)))};
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // To go on without them would let tonight's subjects pass as good, whatever they broke.
    throw new InputError(
      `--since ${folder}: the subjects of its last good night do not load: ${error.message}. To begin a new history, remove the folder`,
    );
  }
}

/** A run without `--since` recorded versions, and kept no copy of a build. */
async function publishedOf(folder: string, versions: RunReport['subjects']): Promise<Pick<Past, 'older' | 'warnings'>> {
  const opening = `${folder} was run without --since and kept no subjects`;
  try {
    const warning = `${opening}, so tonight's are compared with its versions as they are published.`;
    return {older: await resolveSubjects(versions), warnings: [warning]};
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {warnings: [`${opening}, so this is the first night: ${error.message}`]};
  }
}
