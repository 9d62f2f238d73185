import {absorb, findingFor, inReportOrder, isCarried} from '../runs/grouping.js';
import type {RunFolder} from '../runs/run-folder.js';
import type {Finding} from '../runs/types.js';
import {accountsFor} from '../triage/signature.js';
import type {Signature} from '../triage/types.js';
import type {Confirmed, Hit} from './confirm.js';

/** A campaign's findings. Each is on disk from the moment that it is added. */
export class Findings {
  private all: Finding[] = [];

  constructor(private readonly folder: RunFolder) {}

  get list(): Finding[] {
    return inReportOrder(this.all);
  }

  find(signature: Signature, regression = false): Finding | undefined {
    return findingFor(this.all, signature, regression);
  }

  /** Counts a hit towards the finding that accounts for this signature, if there is one. */
  count(signature: Signature, hit: Hit, regression = false): boolean {
    const finding = this.find(signature, regression);
    if (finding) absorb(finding, {...hit, hits: 1});
    return finding !== undefined;
  }

  /** Saves a finding. Earlier ones that it shows to be larger cases of its cause become part of it. */
  add({finding, script}: Confirmed, hit: Hit): void {
    this.folder.saveFinding(finding, hit.original, script);
    const larger = this.all.filter(
      other =>
        !isCarried(other) && other.regression === finding.regression && accountsFor(finding.signature, other.signature),
    );
    this.all = [...this.all.filter(other => !larger.includes(other)), finding];
    for (const other of larger) {
      absorb(finding, other);
      this.folder.moveInto(other, finding);
    }
  }

  /** Takes over an open regression of an earlier night. This run has not met it yet. */
  carry(regression: Finding): Finding {
    const carried = this.folder.adopt({...regression, hits: 0, firstSeenAfter: 0, firstSeenAfterCases: 0});
    this.all.push(carried);
    return carried;
  }

  remove(carried: Finding): void {
    this.all = this.all.filter(finding => finding !== carried);
    this.folder.discard(carried);
  }
}
