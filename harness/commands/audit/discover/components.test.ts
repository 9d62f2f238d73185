import {writeFileSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {sequenceAt} from '../sequence/generate.js';
import {printInline} from '../sequence/print-value.js';
import {simplerSequences} from '../sequence/simpler.js';
import {fieldsOf} from '../shape.js';
import {writeApp} from '../testing/app.js';
import {findComponents} from './components.js';
import {sourceFiles} from './files.js';
import {Programs} from './program.js';

const KINDS = `
import {Component, createContext, forwardRef, memo, useState} from 'react';
export function Plain() { return <p />; }
Plain.displayName = 'Plain';
const Inner = forwardRef<HTMLElement, {a: string}>(({a}, ref) =>
  <b ref={ref}>{a}</b>);
export const Wrapped = memo(Inner);
export class Old extends Component<{size: number}> { static defaultProps = {size: 1}; render() { return <p />; } }
export const Theme = createContext(1);
export const LIMIT = 3;
export const Sum = (a: number) => a + 1;
export function useThing() { return useState(<p />); }
export function Hard(props: {store: Store; extra?: Store}) { return <p />; }
class Store { private state = 1; }
`;

const TYPED = `
import type * as React from 'react';
import type {Row, Tree} from '@/types';
type Props = Omit<React.ComponentProps<'button'>, 'type'> & {
  rows: readonly Row[]; tree: Tree; byName: Record<string, number>; sizes: Record<'s' | 'm', boolean>;
  pair: [string, number]; chosen: Set<string>; index: Map<number, Row>; when: Date | null; width: \`\${number}px\`;
  header?: React.ReactNode; icon: React.ReactElement; As: React.ComponentType<React.PropsWithChildren>; later: Promise<string>;
  inputRef: React.RefObject<HTMLInputElement | null>; owner: GlobalUser;
  onPick(row: Row): void; save: () => Promise<number>; keyOf: (row: Row) => string; renderRow?: (row: Row) => React.ReactNode;
} & ({mode: 'one'; value: string} | {mode: 'many'; values: string[]});
export function Typed(props: Props) { return <p />; }
`;

test('finds each exported component once, and nothing else', () => {
  const root = writeApp({
    'src/kinds.tsx': KINDS,
    'src/index.ts': 'export * from "./kinds";',
    'src/user-card/index.jsx': 'export default ({isOpen, items, onClose, title = "a"}) => <p />;',
    'src/loose.jsx': 'export function Loose(props) { const {count} = props; return <p>{props.label}</p>; }',
    'src/kinds.test.tsx': 'export const InTest = () => <p />;',
    'src/broken.tsx': '\nconst = 1;',
  });
  const {components, warnings} = findComponents(sourceFiles([`${root}/src`]));
  const found = Object.fromEntries(components.map(component => [component.name, component]));
  const kinds = name => Object.fromEntries(fieldsOf(found[name].props).map(field => [field.name, field.shape.kind]));

  expect(Object.keys(found).sort()).toEqual(['Hard', 'Loose', 'Old', 'Plain', 'UserCard', 'Wrapped']);
  expect(found.Wrapped).toMatchObject({file: `${root}/src/kinds.tsx`, body: {firstLine: 5, lastLine: 6}});
  expect(found.Old).toMatchObject({isClass: true, props: {fields: [{name: 'size', optional: true}]}});
  expect(fieldsOf(found.Hard.props)).toEqual([
    {name: 'store', shape: {kind: 'unknown'}, optional: false, guessed: true},
  ]);
  expect(kinds('UserCard')).toEqual({isOpen: 'union', items: 'array', onClose: 'callback', title: 'string'});
  expect(kinds('Loose')).toEqual({count: 'number', label: 'string'});
  expect(warnings).toEqual([expect.stringMatching(/broken\.tsx:2: /)]);
});

test('generated and shrunk props have the types that the component declares', () => {
  const root = writeApp({
    'tsconfig.json': '{"files": [], "references": [{"path": "./tsconfig.app.json"}]}',
    'tsconfig.app.json':
      '{"compilerOptions": {"paths": {"@/*": ["./src/*"]}, "noImplicitAny": false}, "include": ["src"]}',
    'src/global.d.ts': 'interface GlobalUser {age: number}',
    'src/types.ts': `export interface Row {id: number; tags?: string[]; state: 'new' | 'old'}
      export interface Tree {label: string; children: Tree[]}`,
    'src/typed.tsx': TYPED,
  });
  const [{props}] = findComponents([`${root}/src/typed.tsx`]).components;
  const sequences = [0, 1, 2, 3, 4].map(index => sequenceAt({shape: props}, 1, index));
  const shrunk = [...simplerSequences(sequences[4])].filter((_, index) => index % 7 === 0);
  const literals = new Set([...sequences, ...shrunk].flat().map(step => printInline(step.props)));
  const file = path.join(root, 'src/proof.tsx');
  writeFileSync(
    file,
    `import {Typed} from './typed';\n${[...literals].map(code => `Typed(${code});`).join('\n')}\nTyped({});`,
  );

  const [{program}] = new Programs().of([file]);
  const source = program.getSourceFile(file);
  const faulty = program.getSemanticDiagnostics(source).map(({start}) => source.text.slice(start).split('\n')[0]);
  expect(faulty).toEqual(['{});']);
  for (const reached of [
    '"one"',
    '"many"',
    'when: null',
    'new Date',
    'header:',
    'tags:',
    'onClick:',
    'String(item.id)',
  ]) {
    expect([...literals].join()).toContain(reached);
  }
});

test('refuses paths that hold no source', () => {
  const root = writeApp({'a.css': '', 'empty/b.txt': ''});
  expect(() => sourceFiles([`${root}/gone`])).toThrow('gone: no such file or folder');
  expect(() => sourceFiles([`${root}/a.css`])).toThrow('a.css: not a JavaScript or TypeScript file');
  expect(() => sourceFiles([`${root}/empty`])).toThrow('empty: holds no JavaScript or TypeScript file');
});
