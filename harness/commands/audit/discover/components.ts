import path from 'node:path';
import {ts} from 'ts-morph';
import type {Component} from '../component.js';
import type {Shape} from '../shape.js';
import {Programs} from './program.js';
import {factoryOf, holdsJsx, type Renderer, rendererOf, withoutAlias} from './render-function.js';
import {responseTypeAt} from './response-type.js';
import {ShapeReader} from './shape-reader.js';

const COMPONENT_NAME = /^\p{Lu}(?!.*_\p{Lu}{2})/u;
const RENDERABLE = /^(?:Element|ReactElement|ReactPortal)$/;

interface Export {
  file: string;
  exportName: string;
  symbol: ts.Symbol;
}

/** What the type checker can tell later on, about any file of the app. */
export interface TypeReader {
  /** An export, if it is a component. */
  component(file: string, exportName: string): Component | undefined;
  /** The body that the code expects back from the address at this place. */
  responseAt(file: string, line: number, column: number): Shape | undefined;
}

export interface Discovery {
  components: Component[];
  types: TypeReader;
  warnings: string[];
}

/** The components that the files export, each once, with the shape of its props. */
export function findComponents(files: string[]): Discovery {
  const programs = new Programs();
  const components: Component[] = [];
  const discovery: Discovery = {components, types: typeReaderOf(programs, components), warnings: []};
  for (const {program, files: members} of programs.of(files)) {
    const checker = program.getTypeChecker();
    const sources = members.flatMap(file => program.getSourceFile(file) ?? []);
    discovery.warnings.push(...sources.flatMap(source => syntaxProblem(program, source) ?? []));
    discovery.components.push(...exportsOf(sources, checker).flatMap(found => componentOf(found, checker) ?? []));
  }
  return discovery;
}

function typeReaderOf(programs: Programs, known: Component[]): TypeReader {
  function read<Result>(
    file: string,
    work: (source: ts.SourceFile, checker: ts.TypeChecker) => Result,
  ): Result | undefined {
    const [{program} = {}] = programs.of([file]);
    const source = program?.getSourceFile(file);
    return program && source && work(source, program.getTypeChecker());
  }
  return {
    component: (file, exportName) =>
      known.find(one => one.file === file && one.exportName === exportName) ??
      read(file, (source, checker) => {
        const found = exportsOf([source], checker).find(one => one.exportName === exportName);
        return found && componentOf(found, checker);
      }),
    responseAt: (file, line, column) =>
      read(file, (source, checker) => {
        const type = responseTypeAt(source, line, column, checker);
        return type && new ShapeReader(checker).value(type, 'data');
      }),
  };
}

function syntaxProblem(program: ts.Program, source: ts.SourceFile): string | undefined {
  const [first] = program.getSyntacticDiagnostics(source);
  if (!first) return undefined;
  const place = `${path.relative('.', source.fileName)}:${lineAt(source, first.start)}`;
  return `${place}: ${ts.flattenDiagnosticMessageText(first.messageText, ' ')}`;
}

function exportsOf(sources: ts.SourceFile[], checker: ts.TypeChecker): Export[] {
  const bySymbol = new Map<ts.Symbol, Export>();
  for (const source of sources) {
    const module = checker.getSymbolAtLocation(source);
    for (const exported of module ? checker.getExportsOfModule(module) : []) {
      const symbol = withoutAlias(exported, checker);
      const home = symbol.valueDeclaration?.getSourceFile();
      if (!home || home.isDeclarationFile) continue;
      // Its own file loads less than an index that exports it again.
      const isBetter = home === source && bySymbol.get(symbol)?.file !== path.resolve(source.fileName);
      if (!bySymbol.has(symbol) || isBetter) {
        bySymbol.set(symbol, {file: path.resolve(source.fileName), exportName: exported.name, symbol});
      }
    }
  }
  return [...bySymbol.values()];
}

function componentOf({file, exportName, symbol}: Export, checker: ts.TypeChecker): Component | undefined {
  const renderer = rendererOf(symbol, checker);
  const name = exportName === 'default' ? defaultName(file, symbol, renderer) : exportName;
  if (!COMPONENT_NAME.test(name)) return undefined;
  const props = propsOf(checker.getTypeOfSymbol(symbol), renderer, checker);
  if (!props) return undefined;
  const body = bodyOf(renderer ?? factoryOf(symbol, checker));
  return {file, exportName, name, props, body, isClass: renderer !== undefined && ts.isClassLike(renderer)};
}

function bodyOf(node: Renderer | undefined): Component['body'] {
  if (!node) return undefined;
  const source = node.getSourceFile();
  return {
    file: path.resolve(source.fileName),
    firstLine: lineAt(source, node.getStart()),
    lastLine: lineAt(source, node.end),
  };
}

function defaultName(file: string, symbol: ts.Symbol, renderer: Renderer | undefined): string {
  if (symbol.name !== 'default') return symbol.name;
  const holder = renderer && ts.isVariableDeclaration(renderer.parent) ? renderer.parent : renderer;
  if (holder?.name) return holder.name.getText();
  const stem = path.parse(file).name;
  const words = (stem === 'index' ? path.basename(path.dirname(file)) : stem).match(/\p{L}[\p{L}\d]*/gu) ?? ['Default'];
  return words.map(word => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

/** Undefined for what is no component. */
function propsOf(type: ts.Type, renderer: Renderer | undefined, checker: ts.TypeChecker): Shape | undefined {
  // From React 19, a context can be called like its provider.
  if (type.getProperty('Consumer')) return undefined;
  const reader = new ShapeReader(checker);
  if (renderer && ts.isClassLike(renderer) && type.getCallSignatures().length === 0) {
    const instance = type.getConstructSignatures()[0]?.getReturnType() ?? checker.getTypeAtLocation(renderer);
    const isAbstract = ts.getCombinedModifierFlags(renderer) & ts.ModifierFlags.Abstract;
    if (isAbstract || !renderer.heritageClauses || !instance.getProperty('render')) return undefined;
    const defaults = type.getProperty('defaultProps');
    const defaulted = defaults ? checker.getTypeOfSymbol(defaults).getProperties() : [];
    return reader.props(instance.getProperty('props'), new Set(defaulted.map(property => property.name)));
  }
  // Without React's types, `memo` returns `any`, so we go by the function that it wraps.
  const inner = renderer && type.flags & ts.TypeFlags.Any ? checker.getTypeAtLocation(renderer) : type;
  const signature = inner.getCallSignatures().at(-1);
  if (!signature || signature.parameters.length > 2) return undefined;
  const isComponent = (renderer && holdsJsx(renderer)) || isRenderable(signature.getReturnType());
  return isComponent ? reader.props(signature.parameters[0], new Set()) : undefined;
}

function isRenderable(type: ts.Type): boolean {
  if (type.isUnion()) return type.types.some(isRenderable);
  return (type.flags & ts.TypeFlags.Null) !== 0 || RENDERABLE.test(type.getSymbol()?.name ?? '');
}

function lineAt(source: ts.SourceFile, position: number): number {
  return source.getLineAndCharacterOfPosition(position).line + 1;
}
