import {createRequire} from 'node:module';
import type * as Parser from '@babel/parser';
import * as t from '@babel/types';
import {endOf, functionAround, nodesOf, startOf} from '../../syntax/tree.js';
import type {ConvertedModule} from '../modules/types.js';

const {parse} = createRequire(import.meta.url)('@babel/parser') as typeof Parser;

const MARK = '__lockstepAwait';
/** The export under which such a module offers the promise of its own end. */
const FINISHED = '__lockstepFinished';

/**
 * Converts a module with top-level `await`, which esbuild refuses to turn into CommonJS. Each `await` passes through
 * the conversion as a call, and the result runs in an async function.
 */
export async function convertAwaiting(
  source: string,
  convert: (source: string) => Promise<ConvertedModule>,
): Promise<ConvertedModule> {
  const marked = rewrite(source, node =>
    t.isAwaitExpression(node) && !functionAround(node) ? {length: 'await'.length, opening: `${MARK}(`} : undefined,
  );
  const {code, requests} = await convert(marked);
  const body = rewrite(code, node =>
    t.isCallExpression(node) && t.isIdentifier(node.callee, {name: MARK})
      ? {length: MARK.length, opening: '(await '}
      : undefined,
  );
  const finish = `Object.defineProperty(module.exports, "${FINISHED}", {value: finished});`;
  return {code: `const finished = (async function () {${body}\n})();${finish}`, requests};
}

/** Puts `opening` in place of the first characters of each chosen node, and closes it with a parenthesis. */
function rewrite(source: string, choose: (node: t.Node) => {length: number; opening: string} | undefined): string {
  const edits = nodesOf(parse(source, {sourceType: 'module'})).flatMap(node => {
    const choice = choose(node);
    if (!choice) return [];
    return [
      {at: startOf(node), length: choice.length, text: choice.opening},
      {at: endOf(node), length: 0, text: ')'},
    ];
  });
  return edits
    .sort((a, b) => b.at - a.at)
    .reduce((code, {at, length, text}) => code.slice(0, at) + text + code.slice(at + length), source);
}
