import {ts} from 'ts-morph';
import {constant, type Field, type Shape, unionOf} from '../shape.js';
import {ANY_ITEM, guessShape} from './guess.js';
import {instanceShape, isLibraryHandle} from './instances.js';
import {COMMON_ATTRIBUTES, isFromPlatform, platformShape} from './platform-types.js';

const {TypeFlags, SymbolFlags} = ts;

/** Past these depths, optional fields are left out, and then everything is: types recurse, and some are huge. */
const OPTIONAL_DEPTH = 4;
const MAX_DEPTH = 7;
const MAX_UNION_MEMBERS = 12;
const MAX_TYPES_PER_PROP = 400;
const UNKNOWN: Shape = {kind: 'unknown'};
const NOTHING = TypeFlags.Void | TypeFlags.Undefined | TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Never;

/** Turns the checker's types into shapes. */
export class ShapeReader {
  private typesRead = 0;

  constructor(private readonly checker: ts.TypeChecker) {}

  /** `defaulted` are props that the component fills in itself. */
  props(parameter: ts.Symbol | undefined, defaulted: Set<string>): Shape {
    const declared = parameter && this.checker.getTypeOfSymbol(parameter);
    const type = declared && (this.checker.getBaseConstraintOfType(declared) ?? declared);
    if (!type || type.flags & NOTHING) return {kind: 'object', fields: this.untypedProps(parameter)};
    const variants = (type.isUnion() ? type.types : [type]).filter(variant => !(variant.flags & NOTHING));
    return unionOf(
      variants.slice(0, MAX_UNION_MEMBERS).map(variant => ({
        kind: 'object',
        fields: this.fields(variant, 0)
          .filter(field => field.name !== 'key')
          .map(field => (defaulted.has(field.name) ? {...field, optional: true} : field)),
      })),
    );
  }

  value(type: ts.Type, name: string): Shape {
    return this.read(type, name, 1);
  }

  /** For `function Card(props)`: each `props.name` and `const {name} = props` in it. */
  private untypedProps(parameter: ts.Symbol | undefined): Field[] {
    const names = new Set<string>();
    const isProps = (node?: ts.Node): boolean => !!node && ts.isIdentifier(node) && node.text === parameter?.name;
    const visit = (node: ts.Node): void => {
      if (ts.isPropertyAccessExpression(node) && isProps(node.expression)) names.add(node.name.text);
      if (ts.isBindingElement(node) && !node.dotDotDotToken) {
        const holder = node.parent.parent;
        const isOfProps = holder === parameter?.valueDeclaration || isProps(holder.initializer);
        if (isOfProps) names.add((node.propertyName ?? node.name).getText());
      }
      ts.forEachChild(node, visit);
    };
    if (parameter?.valueDeclaration) visit(parameter.valueDeclaration.parent);
    return [...names].map(name => ({name, shape: guessShape(name), optional: false, guessed: true}));
  }

  private fields(type: ts.Type, depth: number): Field[] {
    return this.checker.getPropertiesOfType(type).flatMap((property): Field[] => {
      const {name} = property;
      const optional = (property.flags & SymbolFlags.Optional) !== 0;
      const isNoise = depth >= OPTIONAL_DEPTH || (!COMMON_ATTRIBUTES.has(name) && isFromPlatform(property));
      if ((optional && isNoise) || name.startsWith('__@')) return [];
      if (depth === 0) this.typesRead = 0;
      const fieldType = this.checker.getTypeOfSymbol(property);
      const shape = this.read(fieldType, name, depth + 1, optional);
      if (optional && shape.kind === 'unknown') return [];
      const guessed = shape.kind === 'unknown' || (fieldType.flags & (TypeFlags.Any | TypeFlags.Unknown)) !== 0;
      const isHandle = depth === 0 && shape.kind !== 'call' && isLibraryHandle(fieldType, this.checker);
      if (optional && isHandle) return [];
      return [{name, shape, optional, ...(guessed && {guessed}), ...(isHandle && {isHandle})}];
    });
  }

  private read(type: ts.Type, name: string, depth: number, dropUndefined = false): Shape {
    if (depth > MAX_DEPTH || ++this.typesRead > MAX_TYPES_PER_PROP) return UNKNOWN;
    const known = platformShape(type.aliasSymbol) ?? platformShape(type.getSymbol()) ?? this.primitive(type, name);
    if (known) return dropUndefined && type.flags & TypeFlags.Undefined ? UNKNOWN : known;
    if (type.isUnion()) return this.union(type, name, depth, dropUndefined);
    if (type.flags & TypeFlags.Instantiable) return this.generic(type, name, depth);
    // A branded primitive, or `string & {}`.
    const base = type.isIntersection() ? type.types.map(part => this.primitive(part, name)).find(Boolean) : undefined;
    return (
      base ?? this.collection(type, name, depth) ?? this.callback(type, name, depth) ?? this.object(type, name, depth)
    );
  }

  private primitive(type: ts.Type, name: string): Shape | undefined {
    const {flags} = type;
    if (type.isStringLiteral() || type.isNumberLiteral()) return constant(JSON.stringify(type.value));
    if (flags & (TypeFlags.BooleanLiteral | TypeFlags.BigIntLiteral | TypeFlags.Null | TypeFlags.Undefined)) {
      return constant(this.checker.typeToString(type));
    }
    if (flags & (TypeFlags.Any | TypeFlags.Unknown)) return guessShape(name);
    if (flags & (TypeFlags.String | TypeFlags.StringMapping)) return {kind: 'string'};
    if (flags & TypeFlags.Number) return {kind: 'number'};
    if (flags & TypeFlags.BigInt) return unionOf([constant('1n'), constant('20n')]);
    if (flags & TypeFlags.TemplateLiteral)
      return constant(JSON.stringify((type as ts.TemplateLiteralType).texts.join('1')));
    if (flags & TypeFlags.Void) return constant('undefined');
    return flags & (TypeFlags.Never | TypeFlags.ESSymbolLike) ? UNKNOWN : undefined;
  }

  private union(type: ts.UnionType, name: string, depth: number, dropUndefined: boolean): Shape {
    const named = (wanted: string): boolean => type.types.some(member => member.getSymbol()?.name === wanted);
    // A union with `undefined` has lost the name of the alias that it came from.
    if (named('ReactPortal')) {
      const functions = type.types.filter(member => member.getCallSignatures().length > 0);
      return unionOf([{kind: 'node'}, ...functions.map(member => this.read(member, name, depth))]);
    }
    if (named('ComponentClass') && type.types.some(member => member.isStringLiteral())) return constant('"div"');
    if (named('RefObject') && named('bivarianceHack')) return constant('{current: null}');
    const members = type.types.filter(member => !(dropUndefined && member.flags & TypeFlags.Undefined));
    const stride = Math.ceil(members.length / MAX_UNION_MEMBERS);
    return unionOf(members.filter((_, index) => index % stride === 0).map(member => this.read(member, name, depth)));
  }

  private generic(type: ts.Type, name: string, depth: number): Shape {
    if (type.isIndexType()) return unionOf([constant('"id"'), constant('"name"')]);
    const bound = this.checker.getBaseConstraintOfType(type);
    const isLoose = !bound || bound === type || bound.flags & (NOTHING | TypeFlags.NonPrimitive);
    if (!isLoose) return this.read(bound, name, depth + 1);
    return type.isTypeParameter() ? ANY_ITEM : UNKNOWN;
  }

  private collection(type: ts.Type, name: string, depth: number): Shape | undefined {
    const {checker} = this;
    const items = (): Shape[] =>
      checker.getTypeArguments(type as ts.TypeReference).map(argument => this.item(argument, name, depth));
    if (checker.isTupleType(type)) return {kind: 'tuple', items: items()};
    const symbol = type.getSymbol();
    const isBuiltIn = symbol?.declarations?.[0]?.getSourceFile().fileName.includes('/typescript/lib/');
    if (!isBuiltIn || !/^(?:Readonly)?(?:Array|Set|Map)$|^(?:Iterable|Promise)$/.test(symbol?.name ?? ''))
      return undefined;
    const [item = UNKNOWN, second = UNKNOWN] = items();
    if (symbol?.name.endsWith('Map')) return {kind: 'map', key: item, item: second};
    if (symbol?.name === 'Promise') return {kind: 'promise', item};
    return {kind: symbol?.name.endsWith('Set') ? 'set' : 'array', item};
  }

  private item(type: ts.Type, name: string, depth: number): Shape {
    if (type.flags & TypeFlags.Any)
      return /^(?:id|name|tag|label|key|value)s$/.test(name) ? {kind: 'string'} : ANY_ITEM;
    return this.read(type, name, depth + 1);
  }

  private callback(type: ts.Type, name: string, depth: number): Shape | undefined {
    const [signature] = type.getCallSignatures();
    if (!signature) return undefined;
    const returned = signature.getReturnType();
    const awaited = this.checker.getAwaitedType(returned) ?? returned;
    const isAsync = returned.getSymbol()?.name === 'Promise';
    const mayBeVoid = awaited.isUnion() && awaited.types.some(member => member.flags & TypeFlags.Void);
    if (awaited.flags & NOTHING || mayBeVoid) return {kind: 'callback', isAsync};
    const [first] = signature.parameters;
    const argument = first && this.read(this.checker.getTypeOfSymbol(first), first.name, MAX_DEPTH - 1);
    const result = this.read(awaited, name, depth + 1);
    return result.kind === 'unknown' ? UNKNOWN : {kind: 'callback', argument, result, isAsync};
  }

  private object(type: ts.Type, name: string, depth: number): Shape {
    const instance = instanceShape(type, this.checker, (part, partName) => this.read(part, partName, depth + 1));
    if (instance) return instance;
    const symbol = type.getSymbol();
    if (symbol && /^(?:Mutable)?RefObject$/.test(symbol.name)) {
      const current = type.getProperty('current');
      const shape = current ? this.read(this.checker.getTypeOfSymbol(current), name, depth + 1) : UNKNOWN;
      return shape.kind === 'unknown'
        ? constant('{current: null}')
        : {kind: 'object', fields: [{name: 'current', shape, optional: false}]};
    }
    // A literal with the same members would not behave as an instance does.
    const isInstance = symbol && symbol.flags & (SymbolFlags.Class | SymbolFlags.Variable);
    if (isInstance || type.getConstructSignatures().length > 0) return UNKNOWN;
    const indexed = type.getStringIndexType() ?? type.getNumberIndexType();
    if (indexed && type.getProperties().length === 0)
      return {kind: 'record', item: this.read(indexed, 'value', depth + 1)};
    const fields = this.fields(type, depth);
    const isArgument = depth === MAX_DEPTH - 1;
    return !isArgument && fields.some(field => field.shape.kind === 'unknown') ? UNKNOWN : {kind: 'object', fields};
  }
}
