import type {Function as FunctionNode} from '@babel/types';
import {readText} from '../../../case/read.js';
import {functionNameAt} from '../../../subjects/backends/sources.js';
import {type Component, type FunctionPlace, isInBody} from '../component.js';
import type {Culprit} from '../types.js';
import {lintHooks} from './lint.js';
import {smallestCure} from './necessary.js';
import {functionsByLine, withOptOuts} from './opt-out.js';

type Overrides = Record<string, string>;

/** A compiled function in the user's source. */
interface Suspect {
  file: string;
  source: string;
  name: string;
  node: FunctionNode;
}

export interface Cure {
  culprits: Culprit[];
  /** The sources with those functions opted out. */
  overrides: Overrides;
}

/** Finds the functions whose compilation causes a difference, by leaving them uncompiled in turn. */
export async function findCure(
  component: Component,
  compiled: FunctionPlace[],
  passesWith: (overrides: Overrides) => Promise<boolean>,
): Promise<Cure | undefined> {
  const locate = locator();
  // The component itself is the likeliest.
  const places = compiled.toSorted((a, b) => Number(isInBody(component, b)) - Number(isInBody(component, a)));
  const cure = await smallestCure(places, chosen => passesWith(overridesFor(chosen.flatMap(locate))));
  const suspects = cure?.flatMap(locate);
  return suspects && {culprits: suspects.map(describe), overrides: overridesFor(suspects)};
}

/** Parses each file once, and only when one of its functions comes up. */
function locator(): (place: FunctionPlace) => Suspect[] {
  const modules = new Map<string, {source: string; functions: Map<number, FunctionNode>}>();
  return ({file, line, functionName}) => {
    if (file === undefined) return [];
    const source = modules.get(file)?.source ?? readText(file);
    const functions = modules.get(file)?.functions ?? functionsByLine(source, file);
    modules.set(file, {source, functions});
    const isNamed = (node: FunctionNode): boolean => functionNameAt(source, node.start ?? 0) === functionName;
    const node = line === undefined ? [...functions.values()].find(isNamed) : functions.get(line);
    return node ? [{file, source, name: functionName ?? 'the function', node}] : [];
  };
}

function overridesFor(suspects: Suspect[]): Overrides {
  const sources = new Map(suspects.map(({file, source}) => [file, source]));
  const nodesIn = (file: string): FunctionNode[] =>
    suspects.filter(suspect => suspect.file === file).map(({node}) => node);
  return Object.fromEntries(
    [...sources].map(([file, source]) => [file, withOptOuts(source, [...new Set(nodesIn(file))])]),
  );
}

function describe({file, source, name, node}: Suspect): Culprit {
  const [line = 0, lastLine = 0, bodyLine = 0] = [node.loc?.start.line, node.loc?.end.line, node.body.loc?.start.line];
  const lint = lintHooks(source, file)?.filter(message => message.line >= line && message.line <= lastLine) ?? null;
  const text = source.split('\n')[bodyLine - 1] ?? '';
  return {file, line, name, lint, optOut: {line: bodyLine, text, hasBlock: node.body.type === 'BlockStatement'}};
}
