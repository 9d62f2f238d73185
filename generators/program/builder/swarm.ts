import semver from 'semver';
import type {GeneratorOptions} from '../../../harness/targets/types.js';
import type {Choices} from '../../choices.js';
import type {Construct} from './construct.js';

const DECLINED_SHARE = 0.1;
const TYPESCRIPT_SHARE = 0.2;
/** The share of cases that ignore `avoid`, so that a known bug's neighbours are still tried. */
const UNAVOIDED_SHARE = 0.05;

const FAVOUR = 2.5;

export interface SwarmOptions extends GeneratorOptions {
  /** Constructs that no case may hold. */
  without?: readonly string[];
}

/** The part of the language that one case is written in. */
export interface Swarm {
  weights: Map<Construct, number>;
  typescript: boolean;
  /** Syntax that Babel 1.0.0 declines is welcome. */
  declined: boolean;
}

/** The constructs that one case leaves out because they trigger known bugs. */
export function drawAvoided(choices: Choices, options: GeneratorOptions): readonly string[] {
  return choices.chance(UNAVOIDED_SHARE) ? [] : (options.avoid ?? []);
}

/** A few constructs, some of them favoured, meet each other far more often than they would among all. */
export function drawSwarm(
  choices: Choices,
  constructs: readonly Construct[],
  theme: ReadonlySet<Construct>,
  options: SwarmOptions,
): Swarm {
  const declined = choices.chance(DECLINED_SHARE);
  const typescript = choices.chance(TYPESCRIPT_SHARE);
  const avoided = drawAvoided(choices, options);
  const density = choices.pick([0.25, 0.45, 0.7]);
  const isAllowed = (construct: Construct): boolean =>
    (declined || !construct.declined) &&
    (typescript || !construct.typescript) &&
    (!construct.react || semver.gte(options.react, construct.react)) &&
    !avoided.includes(construct.name) &&
    !options.without?.includes(construct.name);

  const weights = new Map<Construct, number>();
  for (const construct of constructs) {
    // Favouring what stands in place of a variable would cut values off from the props.
    const isLeaf = construct.role === 'expression' && construct.leaf;
    const isFavoured = (theme.has(construct) && !isLeaf) || construct.declined;
    const weight = (construct.weight ?? 1) * (isFavoured ? FAVOUR : 1);
    if (construct.core) weights.set(construct, weight);
    else if (isAllowed(construct) && choices.chance(isFavoured ? Math.sqrt(density) : density))
      weights.set(construct, weight * choices.pick([1, 1, 1, 4]));
  }
  return {weights, typescript, declined};
}
