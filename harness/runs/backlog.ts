import {parseCase} from '../case/parse.js';
import {TARGETS} from '../targets/index.js';
import {bySimplicity, isCarried} from './grouping.js';
import {repeats} from './history.js';
import type {BacklogEntry, Finding, RunReport} from './types.js';

/** A discovery of the night that began at `startedAt`, as the nights after it list it. */
export async function backlogEntryOf(finding: Finding, startedAt: string): Promise<BacklogEntry> {
  const {features, everydayFeatures} = await TARGETS[finding.target].loadCauses();
  const all = features(parseCase({path: finding.file, source: finding.source}));
  return {
    ...finding,
    regression: false,
    history: undefined,
    firstSeenOn: finding.firstSeenOn ?? startedAt,
    lastSeenOn: startedAt,
    nights: 1,
    unusual: [...new Set(all)].filter(feature => !everydayFeatures?.test(feature)),
  };
}

/** The backlog's entry with the cause of this finding. */
export function entryFor(backlog: readonly BacklogEntry[], {id, signature}: Finding): BacklogEntry | undefined {
  return backlog.find(entry => entry.id === id) ?? backlog.find(entry => repeats(signature, entry.signature));
}

/** One entry per cause: each has the simplest case that showed it, and counts every time that it was seen. */
export function addToBacklog(backlog: readonly BacklogEntry[], added: readonly BacklogEntry[]): BacklogEntry[] {
  let entries = [...backlog];
  for (const entry of added) {
    const twin = entryFor(entries, entry);
    entries = [...entries.filter(other => other !== twin), twin ? joined(twin, entry) : entry];
  }
  return inBacklogOrder(entries);
}

function joined(earlier: BacklogEntry, later: BacklogEntry): BacklogEntry {
  const simpler = bySimplicity(earlier, later) <= 0 ? earlier : later;
  return {
    ...simpler,
    hits: earlier.hits + later.hits,
    nights: earlier.nights + later.nights - Number(earlier.lastSeenOn === later.lastSeenOn),
    firstSeenOn: [earlier.firstSeenOn, later.firstSeenOn].sort()[0] as string,
    lastSeenOn: [earlier.lastSeenOn, later.lastSeenOn].sort()[1] as string,
  };
}

/** The most ordinary code first, and of that the bug that is met most. A case that is not shrunk tells nothing yet. */
export function inBacklogOrder(entries: readonly BacklogEntry[]): BacklogEntry[] {
  return entries.toSorted(
    (a, b) =>
      Number(b.shrunk) - Number(a.shrunk) ||
      a.unusual.length - b.unusual.length ||
      b.hits - a.hits ||
      a.id.localeCompare(b.id),
  );
}

/** Marks each new finding of a run under `--since` as first seen, or as one that an earlier night had. */
export function withRepeatsMarked(report: RunReport): RunReport {
  const {backlog, since} = report;
  if (!backlog || !since?.some(({older}) => older)) return report;
  const isRepeat = (finding: Finding): boolean =>
    finding.regression ? isCarried(finding) : entryFor(backlog, finding) !== undefined;
  const marked = (finding: Finding): Finding => ({...finding, history: isRepeat(finding) ? 'repeated' : 'first seen'});
  return {...report, findings: report.findings.map(finding => (finding.status === 'new' ? marked(finding) : finding))};
}
