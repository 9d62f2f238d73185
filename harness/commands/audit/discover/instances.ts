import path from 'node:path';
import {ts} from 'ts-morph';
import {imported} from '../sequence/references.js';
import type {Shape} from '../shape.js';
import {isFromPlatform} from './platform-types.js';
import {withoutAlias} from './render-function.js';

const MIN_METHODS_OF_A_HANDLE = 6;
const NOT_PUBLIC = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

/** Values of packages that apps pass around, by the name of their type, with the call that makes one. */
const OF_PACKAGES: Record<string, {from: string; make: string; name: string; argument: Shape}> = {
  Dayjs: {from: 'dayjs', name: 'default', make: '%', argument: {kind: 'date'}},
  Moment: {from: 'moment', name: 'default', make: '%', argument: {kind: 'date'}},
  DateTime: {from: 'luxon', name: 'DateTime', make: '%.fromJSDate', argument: {kind: 'date'}},
  Decimal: {from: 'decimal.js', name: 'default', make: 'new %', argument: {kind: 'number'}},
  BigNumber: {from: 'bignumber.js', name: 'default', make: 'new %', argument: {kind: 'number'}},
};

type Read = (type: ts.Type, name: string) => Shape;

/** An instance of an exported class, made with its constructor, or else with a static method or a function beside it. */
export function instanceShape(type: ts.Type, checker: ts.TypeChecker, read: Read): Shape | undefined {
  const symbol = type.getSymbol();
  const source = symbol?.declarations?.[0]?.getSourceFile();
  if (!symbol || !source) return undefined;
  const known = Object.hasOwn(OF_PACKAGES, symbol.name) ? OF_PACKAGES[symbol.name] : undefined;
  if (known && source.fileName.includes(`/${known.from}/`)) {
    const callee = known.make.replace(
      '%',
      imported(known.from, known.name, known.name === 'default' ? known.from.replace('.js', '') : known.name),
    );
    return {kind: 'call', callee, items: [known.argument]};
  }
  if (!(symbol.flags & ts.SymbolFlags.Class) || source.isDeclarationFile || type.getConstructSignatures().length > 0)
    return undefined;
  for (const {callee, signature} of makersOf(symbol, source, checker)) {
    if (signature.getReturnType().getSymbol() !== symbol) continue;
    const needed = signature.parameters.filter(
      ({valueDeclaration: node}) => !(node && ts.isParameter(node) && (node.dotDotDotToken || node.questionToken)),
    );
    const items = needed.map(parameter => read(checker.getTypeOfSymbol(parameter), parameter.name));
    if (items.every(({kind}) => kind !== 'unknown')) return {kind: 'call', callee, items};
  }
  return undefined;
}

/** Every public call in a class's module that might give an instance of it, the plainest first. */
function makersOf(
  symbol: ts.Symbol,
  source: ts.SourceFile,
  checker: ts.TypeChecker,
): {callee: string; signature: ts.Signature}[] {
  const module = checker.getSymbolAtLocation(source);
  const exports = module ? checker.getExportsOfModule(module) : [];
  const reference = ({name}: ts.Symbol): string =>
    imported(
      path.resolve(source.fileName),
      name,
      name === 'default'
        ? symbol.valueDeclaration && ts.getNameOfDeclaration(symbol.valueDeclaration)?.getText()
        : name,
    );
  const callsOf = (callee: string, signatures: readonly ts.Signature[]): {callee: string; signature: ts.Signature}[] =>
    signatures
      .filter(({declaration}) => !declaration || !(ts.getCombinedModifierFlags(declaration) & NOT_PUBLIC))
      .map(signature => ({callee, signature}));
  const own = exports.find(one => withoutAlias(one, checker) === symbol);
  const statics = checker.getTypeOfSymbol(symbol);
  const isAbstract =
    symbol.valueDeclaration && ts.getCombinedModifierFlags(symbol.valueDeclaration) & ts.ModifierFlags.Abstract;
  return [
    ...(own && !isAbstract ? callsOf(`new ${reference(own)}`, statics.getConstructSignatures()) : []),
    ...(own
      ? statics
          .getProperties()
          .flatMap(method =>
            callsOf(`${reference(own)}.${method.name}`, checker.getTypeOfSymbol(method).getCallSignatures()),
          )
      : []),
    ...exports.flatMap(one =>
      callsOf(reference(one), checker.getTypeOfSymbol(withoutAlias(one, checker)).getCallSignatures()),
    ),
  ];
}

/** Whether it is an object that a library makes and keeps up to date, such as a table, a form or an editor. */
export function isLibraryHandle(type: ts.Type, checker: ts.TypeChecker): boolean {
  const object = checker.getNonNullableType(checker.getBaseConstraintOfType(type) ?? type);
  if (!(object.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return false;
  const methods = object.getProperties().filter(property => {
    const isInstalled = property.declarations?.[0]?.getSourceFile().fileName.includes('/node_modules/');
    if (!isInstalled || property.flags & ts.SymbolFlags.Optional || isFromPlatform(property)) return false;
    return checker.getTypeOfSymbol(property).getCallSignatures().length > 0;
  });
  return methods.length >= MIN_METHODS_OF_A_HANDLE;
}
