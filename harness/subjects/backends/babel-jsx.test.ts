import {transformSync} from '@babel/core';
import {parse} from '@babel/parser';
import {expect, test} from 'vitest';
import {sampleAt} from '../../../generators/choices.js';
import {programGenerator} from '../../../generators/program/index.js';
import {lowerEverydayJsx} from './babel-jsx.js';

const LAYOUT = new Set(['start', 'end', 'loc', 'extra']);

function withPlugin(source) {
  const plugins = [['@babel/plugin-transform-react-jsx', {runtime: 'automatic', throwIfNamespace: false, pure: false}]];
  return transformSync(source, {babelrc: false, configFile: false, plugins}).code;
}

/** What the code means: its tree without layout, and what it takes from the JSX runtime, in any order. */
function meaningOf(code) {
  const {body, directives} = parse(code, {sourceType: 'module', attachComment: false}).program;
  const isRuntime = statement => statement.source?.value === 'react/jsx-runtime';
  const runtime = body.filter(isRuntime).flatMap(({specifiers}) => specifiers.map(({local}) => local.name));
  const tree = [directives, body.filter(statement => !isRuntime(statement))];
  return JSON.stringify([runtime.sort(), tree], (key, value) => (LAYOUT.has(key) ? undefined : flattened(value)), 1);
}

/** Babel prints `(a, b), c` as `a, b, c`, which means the same. */
function flattened(node) {
  const partsOf = part => (part.type === 'SequenceExpression' ? part.expressions.flatMap(partsOf) : [part]);
  return node?.type === 'SequenceExpression' ? {...node, expressions: partsOf(node)} : node;
}

test.each([
  '<p>\n  a\tb  \n\n  &nbsp;c&#32;\n &amp; {" "} {/* none */}\n</p>',
  '<p title="a\n    b &quot; \\n" data-x hidden={(a, b)} class="c" __proto__={d} />',
  '<A.b key={k} {...rest} icon=<i /> children="x">{"\\ud800"}<></></A.b>',
  '<my-tag>{list.map(item => <_b key={item}>{item}</_b>)}{(/* c */ 1)}{`${(<$ />)}`}</my-tag>',
  '"use client"; function* f() { return <this.a>{yield 1}</this.a>; }',
  'const none = 1 < 2;',
])('agrees with the plugin on %j', source => {
  expect(meaningOf(lowerEverydayJsx(source))).toBe(meaningOf(withPlugin(source)));
});

test.each([
  '/** @jsxImportSource preact */ <p />',
  '<p {...rest} key={k} />',
  '<p {...{a}} />',
  '<svg:a />',
  '<p a:b="c" />',
  '<p>{...list}</p>',
  'const _jsx = <p />',
  '<p>',
])('leaves %j to the plugin', source => {
  expect(lowerEverydayJsx(source)).toBeUndefined();
});

test('agrees with the plugin on generated programs, before and after the compiler', () => {
  const arbitrary = programGenerator.arbitrary({react: '19.2.0'});
  const compile = source =>
    transformSync(source, {
      filename: 'case.jsx',
      configFile: false,
      parserOpts: {plugins: ['jsx']},
      plugins: ['babel-plugin-react-compiler'],
    }).code;
  const programs = Array.from({length: Number(process.env.LOCKSTEP_PROGRAMS ?? 60)}, (_, index) =>
    sampleAt(arbitrary, 1, index),
  )
    .filter(({extension}) => extension === '.jsx')
    .map(({source}) => source);
  const sources = [...programs, ...programs.slice(0, programs.length / 6).map(compile)];
  const everyday = sources.filter(source => lowerEverydayJsx(source) !== undefined);
  expect(everyday.length).toBeGreaterThan(sources.length * 0.7);
  for (const source of everyday) expect(meaningOf(lowerEverydayJsx(source))).toBe(meaningOf(withPlugin(source)));
});
