import path from 'node:path';
import * as t from '@babel/types';
import {FLAGS} from '../../../../generators/program/flags.js';
import {readHeader} from '../../../case/header.js';
import {entryProperty, findEntryPoint, parseCase} from '../../../case/parse.js';
import {readPragmas, runPragmas, withPragmas} from '../../../case/pragmas.js';
import type {Case} from '../../../case/types.js';
import {InputError} from '../../../case/errors.js';
import {plainSource} from '../../../execution/modules/plain-source.js';
import {type Draft, draftOf} from '../../../shrink/draft.js';
import {applyEdits, insertAt} from '../../../shrink/edits.js';
import {functionName, isComponentName, isJsx} from '../../../syntax/names.js';
import {scopesOf} from '../../../syntax/scope.js';
import {endOf, nodesOf, startOf} from '../../../syntax/tree.js';
import type {Change, Edit} from '../../types.js';
import {componentOf, entryList, functionOf} from '../reducer/fixture.js';
import {violations} from '../reducer/rules/index.js';
import {withImportsInlined} from './inline-imports.js';

/** Other flags may change what a program does on purpose, and `all` makes a hook of every helper. */
const HARMLESS_FLAGS = new Set(FLAGS.map(flag => /\w+/.exec(flag)?.[0]));

/**
 * Rewrites a case into the form that mutations expect, or says why it cannot be mutated. That form is one module with a
 * compiled function of one object of props, and a list of renders.
 */
export function asSeed(original: Case, aliases?: Record<string, string>): Case | string {
  const plain = plainSource(original.source, original.path);
  const pragmas = runPragmas(readPragmas(original));
  const fixture = Object.fromEntries(Object.entries(pragmas.fixture).filter(([flag]) => HARMLESS_FLAGS.has(flag)));
  const testCase = {
    ...original,
    path: path.resolve(/\.m?tsx?$/.test(plain.file) ? 'case.tsx' : 'case.jsx'),
    source: withPragmas(readHeader(plain.source).body, {...pragmas, fixture}),
  };
  try {
    const source = withImportsInlined(draftOf(testCase, parseCase(testCase)), original.path, aliases);
    if (source === undefined) return 'an import does not resolve (see --alias), or is too large to check for the rules';
    const draft = draftOf({...testCase, source}, parseCase({...testCase, source}));
    const change = toCommonForm(draft);
    if (typeof change === 'string') return change;
    const seed = {...testCase, source: applyEdits(source, change) ?? ''};
    return violations(parseCase(seed)).length === 0 ? seed : 'it may break a Rule of React';
  } catch (error) {
    if (error instanceof InputError) return 'it does not parse as JSX';
    throw error;
  }
}

function toCommonForm(draft: Draft): Change | string {
  const [entry, component] = [findEntryPoint(draft.file), componentOf(draft.file)];
  const [fn, list, params] = [
    entryProperty(draft.file, 'fn'),
    entryList(draft.file, 'sequentialRenders'),
    entryList(draft.file, 'params'),
  ];
  if (!entry || !fn || !component || !(list ?? params)) return 'its entry point is not written out';
  if (entryProperty(draft.file, 'events') || entryProperty(draft.file, 'wrapper')) return 'it has events or a wrapper';

  const calls = list?.elements.length ? list.elements.map(props => [props]) : [params?.elements ?? []];
  const takesProps = component.params.length <= 1 && calls.every(([props]) => t.isObjectExpression(props));
  const isWrapped = functionOf(fn.value) === undefined;
  const keeps = takesProps || isWrapped;
  const renders = calls.map(values =>
    keeps && values[0]
      ? draft.text(values[0])
      : `{${values.flatMap((value, index) => (value ? [`argument${index}: ${draft.text(value)}`] : [])).join(', ')}}`,
  );
  const fields = `${draft.text(fn)},\n  params: [${renders[0]}],\n  sequentialRenders: [${renders.join(', ')}],`;
  return [
    ...importOfReact(draft),
    ...(keeps ? [] : parametersAsProps(draft, component)),
    ...compiledBody(draft, component),
    draft.replace(entry, `{\n  ${fields}\n}`),
  ];
}

function importOfReact(draft: Draft): Edit[] {
  const usesReact = scopesOf(draft.file).free.some(({name}) => name === 'React');
  return usesReact
    ? [insertAt(startOf(draft.file.program.body[0] as t.Node), "import * as React from 'react';\n")]
    : [];
}

/** `(a, b = 0)` becomes `({argument0: a, argument1: b = 0})`, without types. */
function parametersAsProps(draft: Draft, {params}: t.Function): Edit[] {
  const [first, last] = [params[0], params.at(-1)];
  if (!first || !last) return [];
  const untyped = (parameter: t.Node): string => {
    const target = t.isAssignmentPattern(parameter) ? parameter.left : parameter;
    const type = 'typeAnnotation' in target ? target.typeAnnotation : undefined;
    return draft.text(parameter, type ? [{start: startOf(type), end: endOf(type), text: ''}] : []).replace(/\?$/, '');
  };
  const pattern = `{${params.map((parameter, index) => `argument${index}: ${untyped(parameter)}`).join(', ')}}`;
  const isBare = draft.source.slice(endOf(last)).trimStart().startsWith('=>');
  return [{start: startOf(first), end: endOf(last), text: isBare ? `(${pattern})` : pattern}];
}

/** A body in braces, which asks to be compiled unless the compiler would take it for a component anyway. */
function compiledBody(draft: Draft, component: t.Function): Edit[] {
  const {body} = component;
  const isInferred = isComponentName(functionName(component)) && returnsJsx(component);
  const hasDirective = t.isBlockStatement(body) && body.directives.length > 0;
  const directive = isInferred || hasDirective ? '' : "\n  'use memo';";
  if (t.isBlockStatement(body)) return [insertAt(startOf(body) + 1, directive)];
  return [{...draft.outerRange(body), text: `{${directive}\n  return (${draft.text(body)});\n}`}];
}

function returnsJsx({body}: t.Function): boolean {
  return nodesOf(body).some(isJsx);
}
