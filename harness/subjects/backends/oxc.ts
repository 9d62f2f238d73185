import {existsSync, readFileSync} from 'node:fs';
import path from 'node:path';
import type {CompilerSubject} from '../types.js';
import {loadPackage} from './load.js';
import {guessOptionsOfFlag} from './option-names.js';
import {type Complaint, outcomesSeenIn} from './outcomes.js';
import {compilableName, functionNameAt, languageOf, lineAt} from './sources.js';
import type {Backend, CompilerOptions, CompilerOutput, OptionNames} from './types.js';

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

export async function createBackend({directory}: CompilerSubject): Promise<Backend> {
  const oxc = await loadPackage<OxcPackage>(directory);
  if (typeof oxc.transformSync !== 'function') throw new Error('it exports no transformSync');
  const transform = (source: string, file: string, reactCompiler: CompilerOptions | false): Result => {
    const jsx = {runtime: 'automatic', throwIfNamespace: false};
    const options = {lang: languageOf(file), sourceType: 'module', jsx, reactCompiler};
    const result = oxc.transformSync(compilableName(file), source, options);
    if (result.fatal) throw new Error(result.errors[0]?.message ?? 'oxc failed and gave no reason');
    return result;
  };
  const names = declaredOptions(directory);
  const reference = (source: string, file: string): string => transform(source, file, false).code;
  return {
    lower: reference,
    compile(source, file, options) {
      const result = transform(source, file, {...options, reportDiagnostics: true, reportCompilationOutcomes: true});
      const {code, compilationOutcomes, errors} = result;
      if (compilationOutcomes) return {code, ...outcomesOf(result, source, file)};
      // Before 0.162, oxc reports errors at most.
      const complaints = errors.map(error => complaintOf(error, source));
      return {code, ...outcomesSeenIn(code, {source, file, reference, complaints})};
    },
    optionsOfFlag(flag, value) {
      if (!names) return guessOptionsOfFlag(flag, value);
      // oxc spells `JSX` as `Jsx`.
      const isFlag = (name: string): boolean => name.toLowerCase() === flag.toLowerCase();
      const [option, setting] = [names.top.find(isFlag), names.environment.find(isFlag)];
      if (option !== undefined) return {[option]: value};
      return setting === undefined ? undefined : {environment: {[setting]: value}};
    },
    optionNames: () => names,
  };
}

function complaintOf({message, labels: [label]}: Result['errors'][number], source: string): Complaint {
  return {
    reason: message.replace(/^\[ReactCompiler\] (?:\w+: )?/, ''),
    line: label && lineAt(source, label.start),
    internal: message.startsWith('[ReactCompiler] Invariant'),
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

/** oxc ignores an option that it lacks, so only its type declarations tell. */
function declaredOptions(directory: string): OptionNames | undefined {
  const file = path.join(directory, 'index.d.ts');
  if (!existsSync(file)) return undefined;
  const declarations = readFileSync(file, 'utf8');
  const fieldsOf = (type: string): string[] => {
    const body = declarations.split(`interface ${type} {`)[1]?.split('\n}', 1)[0];
    return body?.match(/(?<=^\s+)\w+(?=\?:)/gm) ?? [];
  };
  return {top: fieldsOf('ReactCompilerOptions'), environment: fieldsOf('ReactCompilerEnvironmentOptions')};
}
