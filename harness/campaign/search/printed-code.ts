import * as t from '@babel/types';
import {InputError} from '../../case/errors.js';
import {parseCase} from '../../case/parse.js';
import type {Case} from '../../case/types.js';
import type {Subjects} from '../../subjects/types.js';
import {type Binding, bindingOf, scopesOf} from '../../syntax/scope.js';
import {nodesOf, parentOf} from '../../syntax/tree.js';
import {ONLY} from '../../targets/questions.js';
import {tryCheck} from '../../triage/evidence.js';
import type {Checker} from '../../triage/types.js';

/** What a node holds that says nothing about what it does. */
const SPELLING = new Set(['start', 'end', 'loc', 'extra', 'shorthand', 'name', 'expression']);

/** Whether the subject's compiler and the older one print different code for a case, or fail differently. */
export async function printsDifferently(checker: Checker, older: Subjects, testCase: Case): Promise<boolean> {
  const printedBy = async (subjects: Subjects): Promise<string> => {
    const {artifacts, differences} = await tryCheck(checker, testCase, {only: ONLY.printedCode, settings: {subjects}});
    return Object.values(artifacts ?? {}).join('\n') + differences.map(({symptom}) => symptom).join();
  };
  const [own, other] = [await printedBy(checker.subjects), await printedBy(older)];
  return own !== other && meaningOf(own) !== meaningOf(other);
}

/** Equal for two modules that differ only in layout, comments, the order of imports and the names of variables. */
export function meaningOf(code: string): string {
  let file: t.File;
  try {
    file = parseCase({path: 'printed.jsx', source: code});
  } catch (error) {
    if (error instanceof InputError) return code;
    throw error;
  }
  scopesOf(file);
  const numbers = new Map<Binding, number>();
  const nameOf = (node: t.Identifier): string => {
    const binding = bindingOf(node);
    if (!binding) return node.name;
    if (binding.kind === 'import') return importedAs(binding);
    if (!numbers.has(binding)) numbers.set(binding, numbers.size);
    return `#${numbers.get(binding)}`;
  };
  const statements = file.program.body.filter(node => !t.isImportDeclaration(node));
  return statements
    .flatMap(statement => nodesOf(statement))
    .map(node => (t.isIdentifier(node) ? nameOf(node) : fieldsOf(node)))
    .join('\n');
}

function importedAs({declaration}: Binding): string {
  const {source} = parentOf(declaration) as t.ImportDeclaration;
  const imported = t.isImportSpecifier(declaration) ? declaration.imported : undefined;
  return `${source.value} ${t.isIdentifier(imported) ? imported.name : declaration.type}`;
}

/** A node's own values, and how many children stand in each of its fields. */
function fieldsOf(node: t.Node): string {
  if (t.isTemplateElement(node)) return node.value.raw;
  const own = Object.entries(node).filter(([key]) => !SPELLING.has(key) && !key.endsWith('Comments'));
  const shapeOf = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(shapeOf) : typeof value === 'object' ? value !== null : String(value);
  return JSON.stringify(own.map(([, value]) => shapeOf(value)));
}
