import {firstLineOf, InputError} from '../../case/errors.js';
import {readText} from '../../case/read.js';

export async function readJson(file: string): Promise<unknown> {
  const text = readText(file);
  try {
    return JSON.parse(text);
  } catch (error) {
    // Node does not always say where, and esbuild does.
    const {transform} = await import('esbuild');
    const [first] = await transform(text, {loader: 'json', logLevel: 'silent'}).then(
      () => [],
      (failure: import('esbuild').TransformFailure) => failure.errors,
    );
    const place = first?.location ? `:${first.location.line}:${first.location.column + 1}` : '';
    throw new InputError(`${file}${place}: ${first?.text ?? firstLineOf(error)}`);
  }
}
