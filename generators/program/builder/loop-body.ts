import {unconditionalJump} from '../constructs/control/unconditional-jump.js';
import {actions, oneStatement} from './blocks.js';
import type {Scope} from './scope.js';
import {braces} from './text.js';

/** The block of a loop, after an optional first line that makes it advance. */
export function loopBody(body: Scope, first?: string): string {
  const lines = [...(first ? [first] : []), ...actions(body)];
  const jumps = body.choices.chance(0.5) ? oneStatement(body, construct => construct.name === 'jump') : undefined;
  if (jumps) lines.push(jumps, ...(body.choices.chance(0.7) ? actions(body) : []));
  if (body.program.draws(unconditionalJump, 0.15)) lines.push(`${body.choices.pick(body.at.jumps)};`);
  return braces(lines);
}
