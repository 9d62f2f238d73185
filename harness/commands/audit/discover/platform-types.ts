import type {ts} from 'ts-morph';
import {constant, type Shape} from '../shape.js';

const PLATFORM_FILE = /\/node_modules\/(?:@types\/react(?:-dom)?|csstype|typescript\/lib)\//;

/** Of the hundreds of attributes that props inherit from an element, those that components tend to act on. */
export const COMMON_ATTRIBUTES = new Set(
  'children className disabled checked value placeholder onClick onChange'.split(' '),
);

const COMPONENT = constant('({children}) => <span>{children}</span>');
const REF = constant('{current: null}');
const ELEMENT = constant("document.createElement('div')");

const BY_NAME: Record<string, Shape> = {
  ReactNode: {kind: 'node'},
  ReactElement: {kind: 'element'},
  CSSProperties: constant("{color: 'red'}"),
  ComponentType: COMPONENT,
  FunctionComponent: COMPONENT,
  FC: COMPONENT,
  JSXElementConstructor: COMPONENT,
  ElementType: constant("'div'"),
  Ref: REF,
  LegacyRef: REF,
  ForwardedRef: REF,
  Date: {kind: 'date'},
  RegExp: constant('/a/'),
  Error: constant("new Error('Out of stock')"),
  URL: constant("new URL('https://example.com/a')"),
  URLSearchParams: constant("new URLSearchParams('q=a')"),
  File: constant("new File(['text'], 'notes.txt', {type: 'text/plain'})"),
  Blob: constant("new Blob(['text'])"),
  FormData: constant('new FormData()'),
  AbortSignal: constant('new AbortController().signal'),
  Function: {kind: 'callback'},
  Window: constant('window'),
  Document: constant('document'),
  HTMLElement: ELEMENT,
  HTMLDivElement: ELEMENT,
  HTMLInputElement: constant("document.createElement('input')"),
};

/** Whether React, the DOM or the language declares it. */
export function isFromPlatform(symbol: ts.Symbol | undefined): boolean {
  const declarations = symbol?.declarations ?? [];
  return declarations.length > 0 && declarations.every(node => PLATFORM_FILE.test(node.getSourceFile().fileName));
}

/** A type of React, the DOM or the language that its members do not describe well. */
export function platformShape(symbol: ts.Symbol | undefined): Shape | undefined {
  const file = symbol?.declarations?.[0]?.getSourceFile().fileName ?? '';
  if (!symbol || !PLATFORM_FILE.test(file)) return undefined;
  if (symbol.name === 'Element') return file.includes('@types/react') ? {kind: 'element'} : ELEMENT;
  return Object.hasOwn(BY_NAME, symbol.name) ? BY_NAME[symbol.name] : undefined;
}
