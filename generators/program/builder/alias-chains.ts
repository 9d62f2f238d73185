import {constantOf} from './constants.js';
import type {Carrier, Link} from './construct.js';
import type {Value} from './places.js';
import type {Scope} from './scope.js';
import {braces} from './text.js';

export interface Chain {
  lines: string[];
  /** The variable at its end, which holds the value again. */
  end: string;
  /** The arrays, objects and collections on the way. */
  holders: string[];
}

/** Passes a value through at least `steps` routes, until a plain variable holds it again. */
export function routeThrough(scope: Scope, source: Value, steps: number): Chain {
  const {choices, program} = scope;
  const chain: Chain = {lines: [], end: source.code, holders: []};
  let carrier: Carrier = 'value';
  while (chain.lines.length < steps || carrier !== 'value') {
    const isLast = chain.lines.length >= steps - 1 && carrier !== 'value';
    const link = {from: chain.end, into: program.names.fresh('via'), other: () => constantOf(choices, source.type)};
    const line = program.attempt(
      'route',
      each => each.from === carrier && (!isLast || each.to === 'value') && scope.allows(each),
      each => {
        carrier = each.to;
        return each.build(scope, link);
      },
    );
    if (line === undefined) throw new Error(`no route leads on from a ${carrier}`);
    chain.lines.push(line);
    chain.end = link.into;
    if (!['value', 'closure'].includes(carrier)) chain.holders.push(link.into);
  }
  return chain;
}

/** Declares the next variable of a chain, from one of several equivalent expressions. */
export function linkTo(scope: Scope, link: Link, expressions: readonly string[]): string {
  return `const ${link.into} = ${scope.choices.pick(expressions)};`;
}

/** Takes the value out of an iterable with a loop or a callback. */
export function iterated(scope: Scope, {into}: Link, iterable: string): string {
  const item = scope.program.names.fresh('each');
  const body = braces([`${into} = ${item};`]);
  const mayCall = !iterable.endsWith(')') && scope.choices.chance(0.4);
  return `let ${into};\n${mayCall ? `${iterable}.forEach(${item} => ${body});` : `for (const ${item} of ${iterable}) ${body}`}`;
}
