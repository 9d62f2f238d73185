import {isTargetName} from '../targets/index.js';
import {InputError} from './errors.js';
import {hashOf} from './hash.js';
import type {TargetName} from './types.js';

/** Names one generated case. The hash tells when the generator no longer makes that case. */
export interface Token {
  target: TargetName;
  seed: number;
  index: number;
  hash: string;
}

export function caseHash(source: string): string {
  return hashOf(source, 6);
}

export function printToken({target, seed, index, hash}: Token): string {
  return `${target}:${seed}:${index}:${hash}`;
}

/** Whether the user meant a token, well formed or not. */
export function looksLikeToken(text: string): boolean {
  return /^\w{2,}:[^/\\]*:[^/\\]*$/.test(text) || isTargetName(/^(\w+):/.exec(text)?.[1] ?? '');
}

export function parseToken(text: string): Token {
  const [, target = '', seed, index, hash] = /^(\w+):(\d+):(\d+):([0-9a-f]{6})$/.exec(text) ?? [];
  if (!hash || !isTargetName(target) || !Number.isSafeInteger(Number(seed)) || !Number.isSafeInteger(Number(index))) {
    throw new InputError(`${text}: not a token; one reads target:seed:index:hash, as in compiler:7:412:9be1c0`);
  }
  return {target, seed: Number(seed), index: Number(index), hash};
}
