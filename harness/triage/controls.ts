import type {TargetName} from '../case/types.js';
import {ownSubjects, resolveCompiler, resolveReact} from '../subjects/resolve.js';
import type {EditUndone, Subjects} from '../subjects/types.js';
import {compareVersions} from '../subjects/versions.js';
import {equipped, TARGETS} from '../targets/index.js';
import type {Checker, Control} from './types.js';

/** The subject beside which a target's differences are triaged, if there is one. */
export async function controlFor(
  target: TargetName,
  subjects: Subjects,
  baseline?: string,
): Promise<Control | undefined> {
  const other = await subjectsOfControl(target, subjects, baseline);
  if (!other) return undefined;
  let edits: Promise<EditUndone[]> | undefined;
  return {
    subjects: other,
    isBaseline: baseline !== undefined,
    edits: () => (edits ??= editsFor(target, subjects, other)),
  };
}

async function editsFor(target: TargetName, subjects: Subjects, control: Subjects): Promise<EditUndone[]> {
  const [own, other] = [await equipped(target, subjects), await equipped(target, control)];
  if (typeof own === 'string' || typeof other === 'string') return [];
  return (await import('../subjects/edits/index.js')).undoEachEdit(own, other);
}

async function subjectsOfControl(
  target: TargetName,
  subjects: Subjects,
  baseline?: string,
): Promise<Subjects | undefined> {
  const testsReact = TARGETS[target].subject === 'react';
  if (baseline !== undefined) {
    const replaced = testsReact ? {react: await resolveReact(baseline)} : {compiler: await resolveCompiler(baseline)};
    return {...subjects, ...replaced};
  }

  // The shipped corpus was triaged on our own copies. A later or patched build that fails where they pass has a new bug.
  const {compiler, react} = ownSubjects();
  if (testsReact) {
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
