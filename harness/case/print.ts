import {generate} from '@babel/generator';
import {isJSX, parenthesizedExpression, traverseFast, type File} from '@babel/types';
import {type Dialect, dialectOf} from './dialect.js';
import type {Case} from './types.js';

const PRETTIER_PARSERS: Record<Dialect, string> = {jsx: 'babel', ts: 'babel-ts', tsx: 'babel-ts', flow: 'babel-flow'};

export function printFile(file: File): string {
  // Babel would print `(<p />)!` without its parentheses, which TypeScript and the ports do not parse.
  traverseFast(file, node => {
    if (node.type === 'TSNonNullExpression' && isJSX(node.expression))
      node.expression = parenthesizedExpression(node.expression);
  });
  return generate(file, {jsescOption: {quotes: 'single'}}).code;
}

/** The layout of saved cases. Layout can be what triggers a bug, so check the result again. */
export async function formatSource({path, source}: Pick<Case, 'path' | 'source'>): Promise<string> {
  const {format} = await import('prettier');
  return format(source, {
    parser: PRETTIER_PARSERS[dialectOf(path, source)],
    filepath: path,
    printWidth: 120,
    singleQuote: true,
    bracketSpacing: false,
    bracketSameLine: true,
    arrowParens: 'avoid',
    objectWrap: 'collapse',
    quoteProps: 'preserve',
  });
}
