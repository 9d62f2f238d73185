import type {TargetName} from '../case/types.js';
import {ownSubjects, resolveCompiler, resolveReact} from '../subjects/resolve.js';
import {isSameBuild} from '../subjects/keep/index.js';
import type {EditUndone, Subjects} from '../subjects/types.js';
import {compareVersions} from '../subjects/versions.js';
import {equipped, testsCompiler} from '../targets/index.js';
import type {Checker, Control} from './types.js';

/** The subject beside which a target's differences are triaged, if there is one. */
export async function controlFor(
  target: TargetName,
  subjects: Subjects,
  {baseline, older}: {baseline?: string; older?: Subjects} = {},
): Promise<Control | undefined> {
  const changed = older && whereChanged(target, subjects, older);
  const other = changed ?? (await subjectsOfControl(target, subjects, baseline));
  if (!other) return undefined;
  let edits: Promise<EditUndone[]> | undefined;
  return {
    subjects: other,
    isBaseline: baseline !== undefined,
    isOlder: changed !== undefined,
    edits: () => (edits ??= editsFor(target, subjects, other)),
  };
}

async function editsFor(target: TargetName, subjects: Subjects, control: Subjects): Promise<EditUndone[]> {
  const [own, other] = [await equipped(target, subjects), await equipped(target, control)];
  if (typeof own === 'string' || typeof other === 'string') return [];
  return (await import('../subjects/edits/index.js')).undoEachEdit(own, other);
}

/** The older subjects, as far as this target's cases run on them. Nothing when those are the builds under test. */
function whereChanged(target: TargetName, subjects: Subjects, older: Subjects): Subjects | undefined {
  const keepsCompiler = !testsCompiler(target) || isSameBuild(subjects.compiler, older.compiler);
  const keepsReact = isSameBuild(subjects.react, older.react);
  if (keepsCompiler && keepsReact) return undefined;
  return {compiler: (keepsCompiler ? subjects : older).compiler, react: (keepsReact ? subjects : older).react};
}

/** The subjects with `spec` in place of the one that this target tests. */
export async function withSubjectOf(target: TargetName, subjects: Subjects, spec: string): Promise<Subjects> {
  const replaced = testsCompiler(target) ? {compiler: await resolveCompiler(spec)} : {react: await resolveReact(spec)};
  return {...subjects, ...replaced};
}

async function subjectsOfControl(
  target: TargetName,
  subjects: Subjects,
  baseline?: string,
): Promise<Subjects | undefined> {
  if (baseline !== undefined) return withSubjectOf(target, subjects, baseline);

  // The shipped corpus was triaged on our own copies. A later or patched build that fails where they pass has a new bug.
  const {compiler, react} = ownSubjects();
  if (!testsCompiler(target)) {
    const isLater =
      react &&
      react.reactDomDirectory !== subjects.react.reactDomDirectory &&
      compareVersions('react', subjects.react.version, react.version) >= 0;
    return isLater ? {...subjects, react} : undefined;
  }
  const isLater =
    compiler?.name === subjects.compiler.name &&
    compiler.directory !== subjects.compiler.directory &&
    compareVersions(compiler.name, subjects.compiler.version, compiler.version) >= 0;
  return isLater ? {...subjects, compiler} : undefined;
}

/** For naming a known bug. The baseline still serves as the control, but what it shares is not set aside. */
export function ignoringBaseline(checker: Checker): Checker {
  return {
    ...checker,
    controlFor(target) {
      const control = checker.controlFor(target);
      return control && {...control, isBaseline: false};
    },
  };
}
