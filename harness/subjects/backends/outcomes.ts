// For a compiler that does not say what it compiled: its output shows that.
import {createRequire} from 'node:module';
import type * as Parser from '@babel/parser';
import type {File, Function as FunctionNode, Node} from '@babel/types';
import {syntaxPlugins} from '../../case/parse.js';
import type {CompilerOutput} from './types.js';

const {parse} = createRequire(import.meta.url)('@babel/parser') as typeof Parser;

const RUNTIME = /^react[/-]compiler-runtime$/;
const FUNCTION = /^(?:FunctionDeclaration|FunctionExpression|ArrowFunctionExpression|ObjectMethod)$/;
const COMPONENT_OR_HOOK = /^(?:[A-Z]|use[A-Z\d]|default$)/;
const JSX_OR_HOOK_CALL = /<\/|\/>|(?<!function )\buse[A-Z\d]\w*\(/;
const OPT_OUT = /["']use no (?:memo|forget)["']/;
const NO_REASON = 'the compiler declined it, and gives no reasons';
const DEFAULT = 'default';
const SPELLING = new Set(['start', 'end', 'loc', 'extra', 'raw', 'shorthand']);

/** An error that the compiler reported, which may or may not have stopped it. */
export interface Complaint {
  reason: string;
  line?: number;
  internal: boolean;
}

interface Input {
  source: string;
  file: string;
  /** The same toolchain without the compiler. */
  reference(source: string, file: string): string;
  complaints?: Complaint[];
  /** It never complains, but was asked to compile every component and hook. So it has declined those that it left. */
  isSilent?: boolean;
}

interface NamedFunction {
  /** Its own name, or that of the variable, property or export that holds it. */
  name: string;
  /** Which of the functions of that name it is. */
  key: string;
  node: FunctionNode;
  isTopLevel: boolean;
}

export function parseModule(code: string, plugins: Parser.ParserPlugin[]): File | undefined {
  try {
    return parse(code, {sourceType: 'module', plugins, attachComment: false});
  } catch {
    return undefined;
  }
}

export function outcomesSeenIn(code: string, input: Input): Omit<CompilerOutput, 'code'> {
  const {source, file, complaints = []} = input;
  const own = functionsOf(parseModule(source, syntaxPlugins(file)));
  const compiled = compiledAmong(own, code, input);
  const placeOf = ({name, node}: NamedFunction): CompilerOutput['compiled'][number] => ({
    file,
    line: node.loc?.start.line,
    functionName: name === DEFAULT ? undefined : name,
  });
  const left = own.filter(each => isCandidate(each) && !compiled.includes(each));
  const declined: CompilerOutput['declined'] = complaints.flatMap(({line, ...complaint}) => {
    const holds = ({node: {loc}}: NamedFunction): boolean =>
      !!loc && !!line && loc.start.line <= line && line <= loc.end.line;
    if (compiled.some(holds)) return [];
    const culprit = line === undefined && left.length === 1 ? left[0] : own.find(holds);
    const place = culprit ? placeOf(culprit) : {file};
    return [{...complaint, ...place, line: line ?? place.line}];
  });
  const unexplained = input.isSilent ? left.filter(each => isReactCode(each, source)) : [];
  declined.push(...unexplained.map(each => ({...placeOf(each), reason: NO_REASON, internal: false})));
  return {compiled: compiled.map(placeOf), declined};
}

function isReactCode({name, node}: NamedFunction, source: string): boolean {
  const text = source.slice(node.start ?? 0, node.end ?? 0);
  return name !== DEFAULT && JSX_OR_HOOK_CALL.test(text) && !OPT_OUT.test(text);
}

function isCandidate({name, isTopLevel}: NamedFunction): boolean {
  return isTopLevel && COMPONENT_OR_HOOK.test(name);
}

function compiledAmong(own: NamedFunction[], code: string, {source, file, reference}: Input): NamedFunction[] {
  const output = parseModule(code, []);
  const printed = byKey(output, own);
  const cacheNames = cacheNamesIn(output);
  let plain: Map<string, FunctionNode> | undefined;
  return own.filter(each => {
    const node = printed.get(each.key);
    if (!node || takesCache(node, cacheNames)) return node !== undefined;
    if (!isCandidate(each)) return false;
    // A function with nothing to memoize gets no cache, but is still rewritten.
    const before = (plain ??= byKey(parseModule(reference(source, file), []), own)).get(each.key);
    return before !== undefined && shapeOf(before) !== shapeOf(node);
  });
}

/** Without layout, quotes and comments, and without the numbers by which a toolchain keeps names apart. */
function shapeOf(node: FunctionNode): string {
  return JSON.stringify(node, (key, value: unknown) => {
    if (SPELLING.has(key)) return undefined;
    return key === 'name' && typeof value === 'string' ? value.replace(/(?<=[a-z$])_?\d+$/i, '') : value;
  });
}

/** A bundler gives a name to an unnamed default export. */
function byKey(output: File | undefined, own: NamedFunction[]): Map<string, FunctionNode> {
  const functions = new Map(functionsOf(output).map(({key, node}) => [key, node]));
  for (const statement of output?.program.body ?? []) {
    for (const specifier of statement.type === 'ExportNamedDeclaration' ? statement.specifiers : []) {
      if (specifier.type !== 'ExportSpecifier' || nameIn(specifier.exported) !== DEFAULT) continue;
      const key = `${specifier.local.name} 0`;
      const node = own.some(each => each.key === key) ? undefined : functions.get(key);
      if (node) functions.set(`${DEFAULT} 0`, node);
    }
  }
  return functions;
}

function cacheNamesIn(output: File | undefined): string[] {
  return (output?.program.body ?? []).flatMap(statement =>
    statement.type === 'ImportDeclaration' && RUNTIME.test(statement.source.value)
      ? statement.specifiers.map(({local}) => local.name)
      : [],
  );
}

function takesCache({body}: FunctionNode, cacheNames: string[]): boolean {
  return (body.type === 'BlockStatement' ? body.body : [])
    .flatMap(statement => (statement.type === 'VariableDeclaration' ? statement.declarations : []))
    .some(({init}) => init?.type === 'CallExpression' && cacheNames.includes(nameIn(init.callee) ?? ''));
}

function nameIn(node: Node | null | undefined): string | undefined {
  if (node?.type === 'MemberExpression') return nameIn(node.property);
  return node?.type === 'Identifier' ? node.name : node?.type === 'StringLiteral' ? node.value : undefined;
}

function nameGivenBy(node: Node): string | undefined {
  if (node.type === 'ExportDefaultDeclaration') return DEFAULT;
  if (node.type === 'AssignmentExpression') return nameIn(node.left);
  return 'id' in node ? nameIn(node.id) : 'key' in node ? nameIn(node.key) : undefined;
}

function functionsOf(file: File | undefined): NamedFunction[] {
  const functions: NamedFunction[] = [];
  const counts = new Map<string, number>();
  const visit = (value: unknown, holder: string | undefined, isTopLevel: boolean): void => {
    if (Array.isArray(value)) return value.forEach(item => visit(item, holder, isTopLevel));
    if (typeof value !== 'object' || value === null || !('type' in value)) return;
    const node = value as Node;
    const name = nameGivenBy(node) ?? holder;
    const isFunction = FUNCTION.test(node.type);
    if (isFunction && name !== undefined) {
      const count = counts.get(name) ?? 0;
      counts.set(name, count + 1);
      functions.push({name, key: `${name} ${count}`, node: node as FunctionNode, isTopLevel});
    }
    const endsScope = isFunction || node.type === 'ClassBody';
    for (const child of Object.values(node)) visit(child, endsScope ? undefined : name, isTopLevel && !endsScope);
  };
  visit(file?.program, undefined, true);
  return functions;
}
