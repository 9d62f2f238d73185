import {ts} from 'ts-morph';

/** Types that hold a response's body as their first argument. */
const ENVELOPE = /^AxiosResponse$/;

/**
 * The type that the source declares for the body of the response to a request, given the place of its address: in
 * `get<T>(address)`, around a call of `json()` in the same function, or as what that function promises.
 */
export function responseTypeAt(
  source: ts.SourceFile,
  line: number,
  column: number,
  checker: ts.TypeChecker,
): ts.Type | undefined {
  const position = source.getPositionOfLineAndCharacter(line - 1, column);
  const innermost = (node: ts.Node): ts.Node =>
    ts.forEachChild(node, child =>
      child.getStart() <= position && position < child.end ? innermost(child) : undefined,
    ) ?? node;
  for (let node = innermost(source); !ts.isSourceFile(node); node = node.parent) {
    const written = ts.isCallExpression(node)
      ? node.typeArguments?.[0]
      : ts.isFunctionLike(node)
        ? (typeOfJson(node) ?? node.type)
        : undefined;
    if (written) return bodyOf(checker.getTypeFromTypeNode(written), checker);
    // The `query` of an endpoint only gives the address, and its type stands outside.
    if (ts.isFunctionLike(node) && !ts.isPropertyAssignment(node.parent)) return undefined;
  }
  return undefined;
}

function typeOfJson(node: ts.Node): ts.TypeNode | undefined {
  if (
    !ts.isCallExpression(node) ||
    !ts.isPropertyAccessExpression(node.expression) ||
    node.expression.name.text !== 'json'
  ) {
    return ts.forEachChild(node, typeOfJson);
  }
  let holder = node.parent;
  while (ts.isAwaitExpression(holder) || ts.isParenthesizedExpression(holder)) holder = holder.parent;
  return (
    node.typeArguments?.[0] ?? (ts.isAsExpression(holder) || ts.isVariableDeclaration(holder) ? holder.type : undefined)
  );
}

function bodyOf(declared: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  const type = checker.getNonNullableType(checker.getAwaitedType(declared) ?? declared);
  const body = ENVELOPE.test(type.getSymbol()?.name ?? '')
    ? checker.getTypeArguments(type as ts.TypeReference)[0]
    : type;
  return body && body.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection | ts.TypeFlags.Union) ? body : undefined;
}
