import {messageOf} from '../../case/errors.js';
import type {CompilerSubject} from '../types.js';
import {loadPackage} from './load.js';
import {type Complaint, outcomesSeenIn} from './outcomes.js';
import {type Swc, swcOptions} from './swc-options.js';
import type {Backend, CompilerOptions, OptionNames} from './types.js';

const DIAGNOSTIC = /\[ReactCompiler\] (?:(\w+): )?(.*?)(?:[.:] |$)/m;
/** In swc's excerpt of the source, the numbered line above the marks. Rspack prints no excerpt. */
const MARKED_LINE = /^\s*(\d+) \|.*\n\s*: .*\^/m;
/** How swc answers an option that it lacks. Its first releases with the compiler do not say which. */
const UNKNOWN_OPTION = /unknown field|expected boolean or object/;

export async function createBackend({directory}: CompilerSubject): Promise<Backend> {
  const swc = await loadPackage<Partial<Swc>>(directory);
  if (!swc.transformSync) throw new Error('it exports no transformSync');
  return backendOfSwc(swc as Swc);
}

export function backendOfSwc(swc: Swc): Backend {
  const transform = (source: string, file: string, reactCompiler?: CompilerOptions): string =>
    swc.transformSync(source, swcOptions(file, reactCompiler)).code;
  const refusalOf = (options: CompilerOptions): string => {
    try {
      transform('', 'empty.jsx', options);
      return '';
    } catch (error) {
      return messageOf(error);
    }
  };
  const knows = (options: CompilerOptions): boolean => !UNKNOWN_OPTION.test(refusalOf(options));
  if (!knows({})) throw new Error('it is too old to have the React Compiler, or was built without it');
  const [top, environment] = [fieldsIn(refusalOf({'': 0})), fieldsIn(refusalOf({environment: {'': 0}}))];
  const names = top && environment && {top, environment};
  return {
    lower: (source, file) => transform(source, file),
    compile(source, file, given) {
      // Other compilers ignore a key that they lack, and the user has been warned of it.
      const options = names ? onlyKnown(given, names) : given;
      let code: string;
      const complaints: Complaint[] = [];
      // swc says why it declines a function only by failing, and then only for the first.
      try {
        code = transform(source, file, {...options, panicThreshold: 'all_errors'});
      } catch (error) {
        code = transform(source, file, options);
        complaints.push(complaintIn(messageOf(error)));
      }
      return {code, ...outcomesSeenIn(code, {source, file, reference: transform, complaints})};
    },
    optionsOfFlag: (flag, value) => [{[flag]: value}, {environment: {[flag]: value}}].find(knows),
    optionNames: () => names,
  };
}

/** swc lists the fields that it knows when it meets another. */
function fieldsIn(refusal: string): string[] | undefined {
  return /unknown field ``, expected (.*)/.exec(refusal)?.[1]?.match(/\w+(?=`)/g) ?? undefined;
}

function onlyKnown(options: CompilerOptions, {top, environment}: OptionNames): CompilerOptions {
  const only = (object: object, keys: string[]): CompilerOptions =>
    Object.fromEntries(Object.entries(object).filter(([key]) => keys.includes(key)));
  const inner = options['environment'];
  return {...only(options, top), ...(typeof inner === 'object' && inner && {environment: only(inner, environment)})};
}

function complaintIn(message: string): Complaint {
  return {
    reason: DIAGNOSTIC.exec(message.slice(message.lastIndexOf('[ReactCompiler]')))?.[2] ?? 'no reason given',
    line: Number(MARKED_LINE.exec(message)?.[1]) || undefined,
    internal: /\[ReactCompiler\] (?:Invariant|Pipeline)/.test(message),
  };
}
