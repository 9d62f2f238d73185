import {existsSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {compilableName, functionNameAt, languageOf, lineAt, requireFrom} from './sources.js';
import type {Backend, CompilerOptions, CompilerOutput} from './types.js';

interface Span {
  start: number;
  end: number;
}

interface Result {
  fatal?: boolean;
  code: string;
  errors: {message: string; labels: Span[]; code?: {name: string | null} | null}[];
  compilationOutcomes?: (Span & {kind: string; reason: string | null})[];
}

interface OxcPackage {
  transformSync(file: string, source: string, options: object): Result;
}

export function createBackend(directory: string): Backend {
  const oxc = requireFrom<OxcPackage>(directory);
  const transform = (source: string, file: string, reactCompiler: CompilerOptions | false): Result => {
    const jsx = {runtime: 'automatic', throwIfNamespace: false};
    const options = {lang: languageOf(file), sourceType: 'module', jsx, reactCompiler};
    const result = oxc.transformSync(compilableName(file), source, options);
    if (result.fatal) throw new Error(result.errors[0]?.message ?? 'oxc failed and gave no reason');
    return result;
  };
  return {
    lower: (source, file) => transform(source, file, false).code,
    compile(source, file, options) {
      const result = transform(source, file, {...options, reportDiagnostics: true, reportCompilationOutcomes: true});
      return {code: result.code, ...outcomesOf(result, source, file)};
    },
    optionsOfFlag(flag, value) {
      const option = declaredName(directory, 'ReactCompilerOptions', flag);
      if (option !== undefined) return {[option]: value};
      const setting = declaredName(directory, 'ReactCompilerEnvironmentOptions', flag);
      return setting === undefined ? undefined : {environment: {[setting]: value}};
    },
  };
}

function outcomesOf(result: Result, source: string, file: string): Omit<CompilerOutput, 'code'> {
  const outcomes = result.compilationOutcomes ?? [];
  const placeOf = ({start}: Span): CompilerOutput['compiled'][number] => ({
    file,
    line: lineAt(source, start),
    functionName: functionNameAt(source, start),
  });
  const declining = outcomes.filter(({kind}) => kind === 'bailout' || kind === 'optedOut');
  return {
    compiled: outcomes.filter(({kind}) => kind === 'compiled').map(placeOf),
    declined: declining.map(outcome => {
      const errors = result.errors.filter(({message}) => message === outcome.reason);
      const label = errors
        .flatMap(({labels}) => labels)
        .find(({start}) => start >= outcome.start && start < outcome.end);
      return {
        ...placeOf(outcome),
        reason:
          outcome.kind === 'optedOut'
            ? `Skipped due to '${outcome.reason}' directive.`
            : (outcome.reason ?? 'no reason given'),
        line: lineAt(source, (label ?? outcome).start),
        internal: errors.some(({code}) => code?.name === 'Invariant'),
      };
    }),
  };
}

const declarations = new Map<string, string>();

/** oxc ignores an option that it lacks, so only its type declarations tell. It spells `JSX` as `Jsx`. */
function declaredName(directory: string, type: string, flag: string): string | undefined {
  const file = path.join(directory, 'index.d.ts');
  if (!declarations.has(file)) declarations.set(file, existsSync(file) ? readFileSync(file, 'utf8') : '');
  const body = declarations.get(file)?.split(`interface ${type} {`)[1]?.split('\n}', 1)[0] ?? '';
  return body.match(/(?<=^\s+)\w+(?=\?:)/gm)?.find(name => name.toLowerCase() === flag.toLowerCase());
}
