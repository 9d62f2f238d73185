// A merged report may hold several campaigns, such as one for each compiler. Each continues its own history.
import type {TargetName} from '../case/types.js';
import {testsCompiler} from '../targets/index.js';
import type {Comparison, Finding, RunReport, SubjectVersions} from './types.js';

export interface Campaign {
  targets: readonly TargetName[];
  versions: SubjectVersions;
  /** Absent when it ran without `--since`. */
  comparison?: Comparison;
}

function campaignsOf({since, parts, subjects, targets}: RunReport): Campaign[] {
  if (since) return since.map(each => ({targets: each.targets, versions: each.subjects.versions, comparison: each}));
  const runs = parts ?? [{subjects, targets: Object.keys(targets) as TargetName[]}];
  return runs.map(run => ({targets: run.targets, versions: run.subjects}));
}

/** What stays the same from night to night in a version or a compiler's label, from the most telling part on. */
function traitsOf(label: string): string[] {
  const [, name = '', version = ''] = /^(?:(.+)@)?(.*)$/.exec(label) ?? [];
  return [name, /-([a-z]+)/.exec(version)?.[1] ?? '', version.split('.')[0] ?? '', version];
}

function likeness(earlier: Campaign, versions: SubjectVersions, target: TargetName): number {
  const subjects = testsCompiler(target) ? (['compiler', 'react'] as const) : (['react', 'compiler'] as const);
  const agreements = subjects.flatMap(subject => {
    const traits = traitsOf(versions[subject]);
    return traitsOf(earlier.versions[subject]).map((trait, index) => trait === traits[index]);
  });
  // As the digits of one binary number, so that each outweighs all those after it.
  return [earlier.targets.includes(target), ...agreements].reduce((score, agrees) => 2 * score + Number(agrees), 0);
}

/** For each of tonight's targets, the campaign of the report that it continues. */
export function closestCampaigns(report: RunReport, {targets, versions}: Campaign): Campaign[] {
  const all = campaignsOf(report);
  return targets.flatMap(target =>
    all.toSorted((a, b) => likeness(b, versions, target) - likeness(a, versions, target)).slice(0, 1),
  );
}

export function haveSameVersions(a: SubjectVersions, b: SubjectVersions): boolean {
  return a.compiler === b.compiler && a.react === b.react;
}

/** Whether a finding was made on other subjects, whose own campaign will replay it. */
export function isOfAnotherCampaign(report: RunReport, finding: Finding, tonight: Campaign): boolean {
  const madeIt = ({versions}: Campaign): boolean => haveSameVersions(versions, finding.subjects);
  return campaignsOf(report).some(madeIt) && !closestCampaigns(report, tonight).some(madeIt);
}
