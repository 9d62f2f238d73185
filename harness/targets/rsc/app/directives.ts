import type {File, FunctionDeclaration, Node} from '@babel/types';
import {nodesOf} from '../../../syntax/tree.js';
import type {Side} from './types.js';

export interface MarkedFunction {
  name: string;
  side: Side;
  node: FunctionDeclaration;
}

function sideOf(node: Node): Side | undefined {
  const words = 'directives' in node ? node.directives.map(({value}) => value.value) : [];
  return words.includes('use client') ? 'client' : words.includes('use server') ? 'server' : undefined;
}

/** The top-level function declarations that start with `'use client'` or `'use server'`. */
export function markedFunctions(file: File): MarkedFunction[] {
  return file.program.body.flatMap(statement => {
    const node = 'declaration' in statement ? statement.declaration : statement;
    if (node?.type !== 'FunctionDeclaration' || !node.id) return [];
    const side = sideOf(node.body);
    return side ? [{name: node.id.name, side, node}] : [];
  });
}

/** What is wrong with the directives of a case, if anything. */
export function directiveFault(file: File): string | undefined {
  const marked = markedFunctions(file);
  const stray = nodesOf(file).find(node => sideOf(node) && !marked.some(each => each.node.body === node));
  if (stray) return `'use ${sideOf(stray)}' may stand only in a top-level function declaration`;
  const wrong = marked.find(({side, node}) => node.async !== (side === 'server') || node.generator);
  return (
    wrong &&
    `${wrong.name} has 'use ${wrong.side}', so it must be ${wrong.node.async ? 'a plain' : 'an async'} function`
  );
}

/** Does a bundler's work: before anything else runs, each marked function is swapped for what the loading side makes of it. */
export function withMarks(source: string, marked: readonly MarkedFunction[]): string {
  return marked.map(({name, side}) => `${name} = lockstepMark('${side}', '${name}', ${name}); `).join('') + source;
}
