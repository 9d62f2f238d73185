import * as t from '@babel/types';
import type {Choices} from '../../../../generators/choices.js';
import {withoutTypes} from '../../../case/parse.js';
import type {Draft} from '../../../shrink/draft.js';
import {bindingOf} from '../../../syntax/scope.js';
import {endOf, startOf} from '../../../syntax/tree.js';

/** The value of a prop, as source. An object or array keeps its parts, so that one of them can change by itself. */
export interface PropValue {
  /** A literal, or the name of a constant. */
  text: string;
  parts?: PropValue[];
  /** Writes a value of this shape with other parts. */
  print?(parts: string[]): string;
  /** It may have more or fewer parts. */
  isList?: boolean;
}

export const MISSING: PropValue = {text: 'undefined'};

const NUMBERS = ['0', '1', '2', '3', '-1'];
const STRINGS = ["''", "'a'", "'b'", "'1'"];
const MAX_DEPTH = 4;

/**
 * Reads and varies the values of props. Each object gets a constant of its own, so that it keeps its identity from one
 * render to the next. A new object in every render would make every memo block that reads it run again.
 */
export class PropValues {
  /** The constants that were added, as statements. */
  readonly declarations: string[] = [];
  private readonly names = new Map<string, string>();
  private readonly stem: string;

  constructor(
    private readonly draft: Draft,
    private readonly choices: Choices,
  ) {
    this.stem = `${draft.freshName('data')}_`;
  }

  read(expression: t.Node, depth = 0): PropValue {
    const node = withoutTypes(expression);
    const shape = depth < MAX_DEPTH ? this.shapeOf(constantBehind(node) ?? node, depth + 1) : undefined;
    const text = this.draft.text(node);
    if (t.isIdentifier(node)) return {...shape, text};
    if (shape) return this.withParts(shape, shape.parts);
    return {
      text: (t.isLiteral(node) && !t.isRegExpLiteral(node)) || t.isUnaryExpression(node) ? text : this.constant(text),
    };
  }

  /** The value with one thing changed, as a parent might pass it next. With `toNullish`, that thing goes missing. */
  varied(value: PropValue, toNullish = false): PropValue {
    const {choices} = this;
    const {text, parts = []} = value;
    const index = choices.integer(0, Math.max(0, parts.length - 1));
    const part = parts[index];
    if (toNullish && (!part || choices.chance(0.5))) return choices.pick([{text: 'null'}, MISSING]);
    if (value.isList && !toNullish && choices.chance(0.5)) {
      return this.withParts(value, choices.pick([[], parts.toSpliced(index, 1), parts.toReversed()]));
    }
    if (part) return this.withParts(value, parts.with(index, this.varied(part, toNullish)));
    if (/^-?[\d.]+$/.test(text)) return {text: choices.pick([...NUMBERS, String(Number(text) + 1)])};
    if (/^['"]/.test(text)) return {text: choices.pick(STRINGS)};
    return text === 'true' || text === 'false' ? {text: String(text === 'false')} : value;
  }

  private shapeOf(node: t.Node, depth: number): Required<Omit<PropValue, 'text'>> | undefined {
    const read = (part: t.Node): PropValue => this.read(part, depth);
    if (t.isArrayExpression(node) && node.elements.every(item => t.isExpression(item))) {
      return {parts: node.elements.map(read), print: parts => `[${parts.join(', ')}]`, isList: true};
    }
    const fields = t.isObjectExpression(node) ? this.fieldsOf(node, depth) : undefined;
    if (fields) {
      const keys = [...fields.keys()];
      const print = (parts: string[]): string =>
        `{${parts.map((part, index) => `${keys[index]}: ${part}`).join(', ')}}`;
      return {parts: [...fields.values()], print, isList: false};
    }
    const isSet = t.isNewExpression(node) && t.isIdentifier(node.callee, {name: 'Set'});
    const items = isSet && node.arguments[0] ? this.shapeOf(node.arguments[0], depth) : undefined;
    return items && {...items, print: parts => `new Set(${items.print(parts)})`};
  }

  /** Undefined unless every property is a plain one, or the spread of a constant that is such an object. */
  private fieldsOf(object: t.ObjectExpression, depth: number): Map<string, PropValue> | undefined {
    const fields = new Map<string, PropValue>();
    for (const part of object.properties) {
      const spread = t.isSpreadElement(part) ? constantBehind(part.argument) : undefined;
      const copied = t.isObjectExpression(spread) ? this.fieldsOf(spread, depth) : undefined;
      if (t.isObjectProperty(part, {computed: false}))
        fields.set(this.draft.text(part.key), this.read(part.value, depth));
      else if (copied) for (const [key, value] of copied) fields.set(key, value);
      else return undefined;
    }
    return fields;
  }

  private withParts(shape: Omit<PropValue, 'text'>, parts: PropValue[]): PropValue {
    return {...shape, parts, text: this.constant(shape.print?.(parts.map(({text}) => text)) ?? '')};
  }

  private constant(text: string): string {
    if (!this.names.has(text)) {
      this.names.set(text, this.stem + this.names.size);
      this.declarations.push(`const ${this.names.get(text)} = ${text};`);
    }
    return this.names.get(text) as string;
  }
}

/** The value of the constant that `node` names, if that is declared above it. */
function constantBehind(node: t.Node): t.Node | undefined {
  const {declaration, kind} = bindingOf(node) ?? {};
  const isWhole = kind === 'const' && t.isVariableDeclarator(declaration) && t.isIdentifier(declaration.id);
  return isWhole && declaration.init && endOf(declaration) <= startOf(node)
    ? withoutTypes(declaration.init)
    : undefined;
}
