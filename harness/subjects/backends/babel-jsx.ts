import type * as Parser from '@babel/parser';
import type * as Types from '@babel/types';
import {PACKAGE_ROOT} from '../../case/package-root.js';
import {requireFrom} from './sources.js';

const {parse} = requireFrom<typeof Parser>(PACKAGE_ROOT, '@babel/parser');
const t = requireFrom<typeof Types>(PACKAGE_ROOT, '@babel/types');
/** Babel's own rules for white space between tags. It exports them, but the typings leave them out. */
const {buildChildren} = (t as unknown as {react: {buildChildren(element: Jsx): Types.Node[]}}).react;

type Jsx = Types.JSXElement | Types.JSXFragment;

/** Pragmas, attributes with a meaning of their own, and names that our imports could clash with. */
const NEEDS_PLUGIN = /@jsx|__self|__source|\b_(?:jsx|Fragment)/;

class NeedsPlugin extends Error {}

/**
 * Lowers everyday JSX to the calls that Babel's plugin writes, in a third of the time: it edits the text, where the
 * plugin builds scopes and prints the whole file. Undefined for anything rare, and for a syntax error. Those are left
 * to the plugin. A test holds that the two give the same tree.
 */
export function lowerEverydayJsx(source: string): string | undefined {
  if (NEEDS_PLUGIN.test(source)) return undefined;
  try {
    const {program} = parse(source, {sourceType: 'module', plugins: ['jsx'], attachComment: false});
    return new JsxLowering(source).module(program);
  } catch (error) {
    if (error instanceof NeedsPlugin || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

class JsxLowering {
  private readonly imports = new Set<string>();

  constructor(private readonly source: string) {}

  module(program: Types.Program): string {
    const start = program.body[0]?.start ?? 0;
    const body = this.textOf(program, start, this.source.length);
    const names = [...this.imports].map(name => `${name} as _${name}`).join(', ');
    return this.source.slice(0, start) + (names && `import { ${names} } from "react/jsx-runtime"; `) + body;
  }

  /** The source of `node`, with the JSX in it lowered. */
  private textOf(node: Types.Node, start = node.start ?? 0, end = node.end ?? 0): string {
    let [text, copied] = ['', start];
    for (const jsx of outermostJsx(node, []).sort((a, b) => (a.start ?? 0) - (b.start ?? 0))) {
      text += this.source.slice(copied, jsx.start ?? 0) + this.call(jsx);
      copied = jsx.end ?? 0;
    }
    return text + this.source.slice(copied, end);
  }

  private call(jsx: Jsx): string {
    const opening = jsx.type === 'JSXElement' ? jsx.openingElement : undefined;
    const props: string[] = [];
    let [key, hasSpread] = ['', false];
    for (const attribute of opening?.attributes ?? []) {
      if (attribute.type === 'JSXSpreadAttribute') {
        if (attribute.argument.type === 'ObjectExpression') throw new NeedsPlugin();
        hasSpread = true;
        props.push(`...${this.value(attribute.argument)}`);
        continue;
      }
      const {name, value} = attribute;
      if (name.type !== 'JSXIdentifier') throw new NeedsPlugin();
      if (name.name !== 'key') props.push(`${keyOf(name.name)}: ${this.attributeValue(value)}`);
      else if (hasSpread || value?.type !== 'JSXExpressionContainer') throw new NeedsPlugin();
      else key = `, ${this.value(value.expression)}`;
    }
    const children = buildChildren(jsx).map(child => this.value(child));
    if (children.length > 0) props.push(`children: ${children.length > 1 ? `[${children.join(', ')}]` : children[0]}`);
    const type = opening ? this.tag(opening.name) : this.imported('Fragment');
    return `${this.imported(children.length > 1 ? 'jsxs' : 'jsx')}(${type}, { ${props.join(', ')} }${key})`;
  }

  private tag(name: Types.JSXOpeningElement['name']): string {
    const text = this.source.slice(name.start ?? 0, name.end ?? 0);
    if (/^[a-z][\w-]*$/.test(text) && text !== 'this') return JSON.stringify(text);
    if (/^[\w$]+(?:\.[\w$]+)*$/.test(text)) return text;
    throw new NeedsPlugin();
  }

  private attributeValue(value: Types.JSXAttribute['value']): string {
    if (!value) return 'true';
    if (value.type === 'StringLiteral') return JSON.stringify(value.value.replace(/\n\s+/g, ' '));
    return this.value(value.type === 'JSXExpressionContainer' ? value.expression : value);
  }

  private value(node: Types.Node): string {
    if (node.type === 'JSXSpreadChild') throw new NeedsPlugin();
    if (node.type === 'StringLiteral') return JSON.stringify(node.value);
    return node.type === 'SequenceExpression' ? `(${this.textOf(node)})` : this.textOf(node);
  }

  private imported(name: string): string {
    this.imports.add(name);
    return `_${name}`;
  }
}

function keyOf(name: string): string {
  return name.includes('-') ? JSON.stringify(name) : name;
}

function outermostJsx(node: Types.Node | null | undefined, found: Jsx[]): Jsx[] {
  if (!node) return found;
  if (node.type === 'JSXElement' || node.type === 'JSXFragment') {
    found.push(node);
    return found;
  }
  for (const key of t.VISITOR_KEYS[node.type] ?? []) {
    const child = Reflect.get(node, key) as Types.Node | (Types.Node | null)[] | null;
    if (!Array.isArray(child)) outermostJsx(child, found);
    else for (const item of child) outermostJsx(item, found);
  }
  return found;
}
