import {InputError} from '../../case/errors.js';
import type {TargetName} from '../../case/types.js';
import {COMPILER_NAMES} from '../../subjects/compilers.js';
import {isVersionSpec} from '../../subjects/resolve.js';
import type {SubjectName} from '../../subjects/versions.js';
import {TARGETS} from '../../targets/index.js';

interface Ends {
  good: string;
  bad: string;
}

const NAME = new RegExp(`^(${COMPILER_NAMES.join('|')}|react)(?=$|[@:])`);

/** Which subject to search, and its two versions or tags. A bare version is of the subject that the case tests. */
export function readEnds(specs: Ends, target: TargetName, compiler = 'babel'): {subject: SubjectName; ends: Ends} {
  const [named, other = named] = [specs.good, specs.bad].flatMap(spec => NAME.exec(spec)?.[0] ?? []);
  if (named !== other)
    throw new InputError(`--good names ${named} and --bad names ${other}; bisect searches one subject`);
  const usual = TARGETS[target].subject === 'react' ? 'react' : (NAME.exec(compiler)?.[0] ?? 'babel');
  const subject = (named ?? usual) as SubjectName;
  if (usual === 'react' && subject !== 'react')
    throw new InputError(`an ssr case uses no compiler; give versions of React`);
  if (!named && usual !== 'react' && /\.[cm]?[jt]s$/.test(compiler)) {
    throw new InputError(`${compiler}: an adapter module has no published versions; name others, as in oxc@0.163.0`);
  }
  const versionIn = (flag: keyof Ends): string => {
    const version = specs[flag].replace(NAME, '').replace(/^@/, '');
    if (isVersionSpec(version)) return version;
    throw new InputError(
      `--${flag}: expected a published version or a tag, as in 18.3.1 or babel@1.0.0, not ${JSON.stringify(specs[flag])}`,
    );
  };
  return {subject, ends: {good: versionIn('good'), bad: versionIn('bad')}};
}
