import {hashOf} from '../../../../case/hash.js';
import {checkTransformed, rewrite} from './rewrite.js';

type Method = (source: string, file: string, ...rest: unknown[]) => unknown;
type Transformer = Record<string, unknown> & {createTransformer?(options: unknown): Transformer | Promise<Transformer>};

const METHODS = ['process', 'processAsync', 'getCacheKey', 'getCacheKeyAsync'];

/** A Jest transformer that gives the project's own our text of each module. */
export function intercepting(exported: Transformer): Transformer {
  const own = (exported['default'] ?? exported) as Transformer;
  return {
    createTransformer(options) {
      const created = own.createTransformer?.(options) ?? own;
      return created instanceof Promise ? created.then(wrap) : wrap(created);
    },
  };
}

function wrap(own: Transformer): Transformer {
  const wrapped: Transformer = {
    canInstrument: own['canInstrument'],
    // Without a key, Jest goes by the text on disk, and would serve one side's modules to the other.
    getCacheKey: (source: string, file: string, options: {configString?: string}) =>
      hashOf(`${file} ${options.configString} ${rewrite(source, file)}`, 32),
  };
  for (const name of METHODS.filter(each => typeof own[each] === 'function')) {
    const method: Method = (source, file, ...rest) => {
      const result = (own[name] as Method)(rewrite(source, file), file, ...rest);
      checkTransformed(source, (result as {code?: string} | undefined)?.code, file);
      return result;
    };
    wrapped[name] = method;
  }
  return wrapped;
}
