import {ts} from 'ts-morph';

/** Aliases and wrappers to look through before giving up, which also ends a cycle. */
const MAX_HOPS = 10;

export type Renderer = ts.FunctionDeclaration | ts.FunctionExpression | ts.ArrowFunction | ts.ClassLikeDeclaration;

export function withoutAlias(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The function or class behind an export, through names, casts and wrappers such as `memo(forwardRef(…))`. */
export function rendererOf(symbol: ts.Symbol | undefined, checker: ts.TypeChecker, hops = 0): Renderer | undefined {
  const declarations = (symbol && withoutAlias(symbol, checker).declarations) ?? [];
  // The `Card` of `Card.displayName = …` counts as a declaration too, and leads back here.
  return (
    declarations.map(node => !ts.isIdentifier(node) && rendererAt(node, checker, hops + 1)).find(Boolean) || undefined
  );
}

function rendererAt(node: ts.Node | undefined, checker: ts.TypeChecker, hops: number): Renderer | undefined {
  if (!node || hops > MAX_HOPS) return undefined;
  if (ts.isFunctionDeclaration(node)) return node.body && node;
  if (ts.isFunctionExpression(node) || ts.isArrowFunction(node) || ts.isClassLike(node)) return node;
  if (ts.isIdentifier(node)) return rendererOf(checker.getSymbolAtLocation(node), checker, hops);
  if (ts.isVariableDeclaration(node)) return rendererAt(node.initializer, checker, hops);
  if (ts.isCallExpression(node))
    return node.arguments.map(argument => rendererAt(argument, checker, hops)).find(Boolean);
  const isTransparent =
    ts.isExportAssignment(node) ||
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return isTransparent ? rendererAt(node.expression, checker, hops) : undefined;
}

/** For `const H1 = heading(1)`: the user's function `heading`, in which the component is written. */
export function factoryOf({valueDeclaration}: ts.Symbol, checker: ts.TypeChecker): Renderer | undefined {
  const call =
    valueDeclaration && ts.isVariableDeclaration(valueDeclaration) ? valueDeclaration.initializer : undefined;
  return call && ts.isCallExpression(call) ? rendererAt(call.expression, checker, 0) : undefined;
}

export function holdsJsx(node: ts.Node): boolean {
  return ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node) || (ts.forEachChild(node, holdsJsx) ?? false);
}
