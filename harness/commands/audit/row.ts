import path from 'node:path';
import type {RunFolder} from '../../runs/run-folder.js';
import {flagsOf} from '../../options/settings.js';
import {hashOf} from '../../case/hash.js';
import {writeText} from '../../case/write.js';
import {adviceFor} from './advice.js';
import type {Component} from './component.js';
import type {AuditedCode} from './coverage/audited-code.js';
import type {PropSource} from './given-props.js';
import {whyNotCompiled} from './not-compiled.js';
import {relative} from './paths.js';
import {type AuditContext, type Failure, checkComponent} from './check-component.js';
import type {ComponentReport} from './types.js';

/** Audits one component. A difference is saved in `folder`. */
export async function rowFor(
  component: Component,
  props: PropSource,
  folder: RunFolder,
  context: AuditContext,
  code: AuditedCode,
): Promise<ComponentReport> {
  const file = relative(component.file);
  const id = `${component.name.replace(/[^\w-]/g, '_')}-${hashOf(`${file}#${component.exportName}`, 6)}`;
  const casePath = folder.caseFileFor(id, '.jsx');
  const {sequences, rendered, renders, compilation, problems, harnessError, failure, covered, unanswered} =
    await checkComponent(component, props, casePath, context);
  code.add(covered ?? []);
  const row = {
    file,
    name: component.name,
    verdict: 'same' as const,
    sequences,
    rendered,
    renders,
    harnessError,
    unanswered,
  };
  if (failure) return {...row, verdict: 'differs', ...(await findingFor(component, failure, casePath, context))};
  if (rendered === 0 || !compilation) {
    const reason = commonest(problems)?.replaceAll(process.cwd() + path.sep, '') ?? 'it rendered nothing';
    return {...row, verdict: 'unrenderable', reason, advice: adviceFor(component, reason)};
  }
  const refusal = whyNotCompiled(component, compilation, context.settings.mode);
  return refusal ? {...row, verdict: 'uncompiled', ...refusal} : row;
}

async function findingFor(
  component: Component,
  failure: Failure,
  casePath: string,
  context: AuditContext,
): Promise<Pick<ComponentReport, 'finding' | 'known'>> {
  const {explain} = await import('./explain/index.js');
  const {testCase, difference, culprits, known, bug} = await explain(component, failure, casePath, context);
  writeText(casePath, testCase.source);
  const finding = {
    file: relative(casePath),
    source: testCase.source,
    difference,
    culprits: culprits.map(culprit => ({...culprit, file: relative(culprit.file)})),
    replayFlags: flagsOf(context.settings, 'compiler'),
    bug: bug && {name: bug.name, description: bug.description, report: bug.pragmas.report},
  };
  return {finding, known: known ?? bug?.name};
}

function commonest(texts: string[]): string | undefined {
  const count = (text: string): number => texts.filter(other => other === text).length;
  return texts.toSorted((a, b) => count(b) - count(a))[0];
}
