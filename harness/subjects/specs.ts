// What the text of `--compiler` or `--react` names.
import {existsSync} from 'node:fs';
import valid from 'semver/functions/valid.js';
import maxSatisfying from 'semver/ranges/max-satisfying.js';
import validRange from 'semver/ranges/valid.js';
import {InputError} from '../case/errors.js';
import {PACKAGE_ROOT} from '../case/package-root.js';
import {COMPILER_NAMES, PACKAGES} from './compilers.js';
import type {Subject} from './types.js';
import {compareVersions, type SubjectName} from './versions.js';

const VERSION_OR_TAG = /^[0-9A-Za-z][0-9A-Za-z.+-]{0,127}$/;

export const isVersionSpec = (text: string): boolean =>
  VERSION_OR_TAG.test(text) || (/^[\d^~<>=*]/.test(text) && validRange(text) !== null);

/** The user's copies come first, then ours. */
export const homes = (): string[] => [process.cwd(), PACKAGE_ROOT];

/** Whether its spec is a version, which names the same build on any machine and on any day. */
export function isPublished({spec}: Subject): boolean {
  return !/[/\\]/.test(spec);
}

/** `find` throws when the folder holds no build. */
export function isFolderSpec(spec: string, find: (folder: string) => unknown): boolean {
  if (/^\.|[/\\]/.test(spec)) return true;
  // A folder that happens to be called `canary` does not hide the tag.
  return existsSync(spec) && (!isVersionSpec(spec) || unlessBadInput(() => find(spec)) !== undefined);
}

export function unlessBadInput<T>(make: () => T): T | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export async function installInCache(packages: [string, ...string[]], version: string): Promise<string> {
  const {install} = await import('./install.js');
  return install(packages, version);
}

/** Turns a dist-tag, or a range such as `18.x` or `^19`, into one version. An exact one needs no registry. */
export async function exactVersion(subject: SubjectName, wanted: string): Promise<string> {
  if (!isVersionSpec(wanted)) throw new InputError(`${JSON.stringify(wanted)}: not a version, a tag or a folder`);
  const exact = valid(wanted);
  if (exact) return exact;
  const {publishedVersions} = await import('./npm.js');
  const {versions, tags} = await publishedVersions(subject);
  if (Object.hasOwn(tags, wanted)) return tags[wanted] as string;
  // Mirrors often drop dist-tags, but a channel's versions carry its name.
  const version = validRange(wanted)
    ? (maxSatisfying(versions, wanted) ?? maxSatisfying(versions, wanted, {includePrerelease: true}))
    : versions
        .filter(candidate => candidate.split(/[-.]/).includes(wanted))
        .sort((a, b) => compareVersions(subject, a, b))
        .at(-1);
  const others = subject === 'babel' ? `; the compilers are ${COMPILER_NAMES.join(', ')}` : '';
  if (!version)
    throw new InputError(`${wanted}: ${PACKAGES[subject]} has no such version or tag, and it is no folder${others}`);
  return version;
}
