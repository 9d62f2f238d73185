import semver from 'semver';
import type {GeneratorOptions} from '../../harness/targets/types.js';
import type {Choices} from '../choices.js';
import type {Construct} from './construct.js';

/** So few cases may hold a known bug's trigger, which is enough to see a new bug that needs the same construct. */
const UNAVOIDED_SHARE = 0.05;
const DENSITIES = [0.1, 0.2, 0.35, 0.6];

/** The constructs that one case may use. A few, used often, meet each other far more than all, used rarely. */
export class Swarm {
  readonly used = new Set<string>();
  private readonly decided = new Map<Construct, boolean>();
  private readonly density: number;
  private readonly avoided: readonly string[];
  private readonly release: semver.SemVer;

  constructor(
    private readonly choices: Choices,
    options: GeneratorOptions,
  ) {
    this.release = new semver.SemVer(options.react);
    this.density = choices.pick(DENSITIES);
    this.avoided = choices.chance(UNAVOIDED_SHARE) ? [] : (options.avoid ?? []);
  }

  hasRelease(release: string): boolean {
    return this.release.compareMain(release) >= 0;
  }

  allows(construct: Construct): boolean {
    let allowed = this.decided.get(construct);
    if (allowed === undefined) {
      allowed =
        this.choices.chance(construct.share ?? this.density) &&
        !this.avoided.includes(construct.name) &&
        (construct.needs === undefined || this.allows(construct.needs)) &&
        (construct.since === undefined || this.hasRelease(construct.since));
      this.decided.set(construct, allowed);
    }
    return allowed;
  }

  /** One of the allowed constructs, counted as used. */
  pick<T extends Construct & {weight?: number}>(constructs: readonly T[]): T | undefined {
    const allowed = constructs.filter(construct => this.allows(construct));
    if (allowed.length === 0) return undefined;
    const picked = this.choices.weighted(allowed, construct => construct.weight ?? 1);
    this.used.add(picked.name);
    return picked;
  }
}
