import * as t from '@babel/types';
import {isCall} from '../syntax/names.js';
import {type Name, scopesOf} from '../syntax/scope.js';
import {closest} from '../syntax/tree.js';
import {type BuiltModule, declaredBy} from './built-module.js';
import {fold} from './prune/fold.js';
import {pruneLocals} from './prune/locals.js';
import {pruneMembers} from './prune/members.js';
import {droppedIn, type Omission, omitting} from './prune/omissions.js';
import {type Rewriter, rewriteBelow} from './prune/rewrite.js';

export type UseAtOnce = 'reads' | 'calls';

/** One top-level statement of a module, cut down for one script. */
export class Part {
  readonly declares: string[];
  /** Holds the statement, or nothing once all of it is pruned. */
  private program?: t.Program;
  private free?: Name[];

  constructor(
    private readonly original: t.Statement,
    private readonly omit: Rewriter,
  ) {
    this.declares = declaredBy(original);
  }

  get statements(): t.Statement[] {
    return this.pruned().body;
  }

  /** Its uses of the module's other names, and of globals. */
  get mentions(): Name[] {
    return (this.free ??= scopesOf(t.file(this.pruned())).free);
  }

  /** What it does with a name as soon as its module loads. What is only read must stand before it, what is called must work. */
  useAtOnce(name: string): UseAtOnce | undefined {
    const isDeferred = (node: t.Node): boolean => t.isFunction(node) || t.isClassProperty(node, {static: false});
    const uses = this.mentions.filter(use => use.name === name && !closest(use, isDeferred));
    if (uses.length === 0) return undefined;
    return uses.some(use => closest(use, node => isCall(node) || t.isNewExpression(node))) ? 'calls' : 'reads';
  }

  /** For a class: drops the members that nothing reads. Says whether it dropped any. */
  pruneMembers(isRead: (name: string) => boolean): boolean {
    const [statement] = this.statements;
    if (!t.isClassDeclaration(statement) || !pruneMembers(statement, isRead)) return false;
    this.free = undefined;
    simplify(this.pruned());
    return true;
  }

  /** Gives the module's names those that they have in the script. It can be done once. */
  rename(nameOf: (name: string) => string): void {
    const {bindings, free} = scopesOf(t.file(this.pruned()));
    const own = bindings.filter(({scope}) => t.isProgram(scope));
    for (const use of [...free, ...own.flatMap(({identifier, references}) => [identifier, ...references])]) {
      use.name = nameOf(use.name);
    }
  }

  private pruned(): t.Program {
    if (this.program) return this.program;
    const program = t.program([t.cloneNode(this.original)]);
    scopesOf(t.file(program));
    rewriteBelow(program, this.omit);
    simplify(program);
    return (this.program = program);
  }
}

function simplify(program: t.Program): void {
  while ([rewriteBelow(program, fold), pruneLocals(program)].includes(true));
}

/** One module's share of a script. */
export interface Section extends Omit<BuiltModule, 'statements'> {
  parts: Part[];
}

export function sectionOf(
  {statements, imports, exports}: BuiltModule,
  file: string,
  omissions: readonly Omission[],
): Section {
  const omit = omitting(omissions, file);
  const dropped = droppedIn(omissions, file);
  return {
    imports,
    exports: exports.filter(name => !dropped.has(name)),
    parts: statements.map(statement => new Part(statement, omit)),
  };
}
