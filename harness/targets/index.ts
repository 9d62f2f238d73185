// Any layer may import this file. A target's `target.ts` holds only data and lazy imports, so that costs nothing.
import type {Subjects} from '../subjects/types.js';
import * as registry from './registry.js';
import type {Target} from './types.js';

export type TargetName = keyof typeof registry;

export const TARGETS: Readonly<Record<TargetName, Target>> = registry;

export const TARGET_NAMES = (Object.keys(TARGETS) as TargetName[]).sort(
  (a, b) => TARGETS[a].position - TARGETS[b].position,
);

/** For help and errors: `compiler, ssr, fullstack or rsc`. */
export const TARGET_CHOICES = `${TARGET_NAMES.slice(0, -1).join(', ')} or ${TARGET_NAMES.at(-1)}`;

export function isTargetName(name: string): name is TargetName {
  return Object.hasOwn(TARGETS, name);
}

/** Whether a target's cases go through the compiler. The others test React alone. */
export function testsCompiler(target: TargetName): boolean {
  return TARGETS[target].subject === 'compiler';
}

/** The subjects with all that a target needs of them, or why it cannot run on them. */
export async function equipped(target: TargetName, subjects: Subjects): Promise<Subjects | string> {
  return (await TARGETS[target].equip?.(subjects)) ?? subjects;
}
