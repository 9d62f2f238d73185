import {parse} from '@babel/parser';
import {isFunction, isLoop, type Node, traverse} from '@babel/types';

/** One small change to the plugin's bundle: `replacement` stands in place of an expression. */
export interface Mutant {
  start: number;
  end: number;
  replacement: string;
  /** The source file of the plugin that it changes, and the line of the bundle. */
  pass: string;
  line: number;
  description: string;
}

export interface Sites {
  mutants: Mutant[];
  /** Offsets just inside the body of each loop. */
  loopBodies: number[];
}

const PASS_FOLDERS = /^(HIR|SSA|Inference|TypeInference|Optimization|ReactiveScopes)\//;
/** Printing, assertions and configuration do not transform a program. */
const NOT_PASSES = /\/(Print|Assert|Environment|TypeSchema)/;
/** Dropping one of these can only let through a program that the compiler should refuse. */
const CHECKS = /^(CompilerError\.|assert|validate|\w+\.errors\.push|errors\.push)/;
const MAX_QUOTED = 70;

/** Every `case`, statement and condition that can be dropped from a pass of the bundle. */
export function findSites(bundle: string): Sites {
  const sections = [...bundle.matchAll(/^\/\/ (src\/\S+|\S*node_modules\/\S+)$/gm)];
  const sectionAt = (offset: number): string => sections.findLast(({index}) => index < offset)?.[1] ?? '';
  const textOf = (node: Node): string => bundle.slice(node.start ?? 0, node.end ?? 0).replace(/\s+/g, ' ');
  const sites: Sites = {mutants: [], loopBodies: []};

  for (const statement of parse(bundle).program.body) {
    const section = sectionAt(statement.start ?? 0);
    if (!section.startsWith('src/')) continue;
    const pass = section.slice('src/'.length);
    const isPass = PASS_FOLDERS.test(pass) && !NOT_PASSES.test(pass);
    traverse(statement, (node, ancestors) => {
      if (isLoop(node) && node.body.type === 'BlockStatement') sites.loopBodies.push((node.body.start ?? 0) + 1);
      const isCheck = (each: Node): boolean => each.type === 'CallExpression' && CHECKS.test(textOf(each.callee));
      const around = ancestors.map(ancestor => ancestor.node);
      // Code outside functions has run before a mutant can be switched on.
      if (!isPass || !around.some(each => isFunction(each)) || around.some(isCheck)) return;
      for (const [target, replacement, verb] of changesTo(node)) {
        if (isCheck(target)) continue;
        const {start, end, loc} = target;
        const description = `${verb} ${textOf(target).slice(0, MAX_QUOTED)}`;
        sites.mutants.push({
          start: start ?? 0,
          end: end ?? 0,
          replacement,
          pass,
          line: loc?.start.line ?? 0,
          description,
        });
      }
    });
  }
  return sites;
}

function changesTo(node: Node): [target: Node, replacement: string, verb: string][] {
  switch (node.type) {
    case 'SwitchCase':
      // No discriminant equals NaN.
      return node.test ? [[node.test, 'NaN', 'drop case']] : [];
    case 'ExpressionStatement':
      return isSuperCall(node.expression) ? [] : [[node.expression, 'void 0', 'drop']];
    case 'IfStatement':
      return [[node.test, 'false', 'never']];
    case 'LogicalExpression': {
      const operands = [node.left, node.right].filter(operand => operand.type !== 'LogicalExpression');
      return operands.map(operand => [operand, String(node.operator === '&&'), 'drop condition']);
    }
    default:
      return [];
  }
}

function isSuperCall(node: Node): boolean {
  return node.type === 'CallExpression' && node.callee.type === 'Super';
}

export function withMutant(bundle: string, {start, end, replacement}: Mutant): string {
  return bundle.slice(0, start) + replacement + bundle.slice(end);
}
