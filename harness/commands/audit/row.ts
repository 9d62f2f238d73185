import path from 'node:path';
import {isAccepted} from '../../../reports/audit/causes.js';
import type {RunFolder} from '../../runs/run-folder.js';
import {hashOf} from '../../case/hash.js';
import {adviceFor} from './advice.js';
import type {Component} from './component.js';
import type {AuditedCode} from './coverage/audited-code.js';
import {allDifferences, type Turn} from './differences.js';
import {whyNotCompiled} from './not-compiled.js';
import {relative} from './paths.js';
import {type AuditContext, type SequenceResults, checkComponent} from './check-component.js';
import type {ComponentReport} from './types.js';

/** Where a component's results go. */
interface Outlets extends Pick<Turn, 'causes' | 'onStep'> {
  folder: RunFolder;
  code: AuditedCode;
}

/** Audits one component. A difference is saved in `folder`. */
export async function rowFor(
  component: Component,
  context: AuditContext,
  {folder, code, causes, onStep}: Outlets,
): Promise<ComponentReport> {
  const file = relative(component.file);
  const id = `${component.name.replace(/[^\w-]/g, '_')}-${hashOf(`${file}#${component.exportName}`, 6)}`;
  const nextCasePath = (): string => folder.caseFileFor(id, '.jsx');
  const check = async (casePath: string, under: AuditContext): Promise<SequenceResults> => {
    const results = await checkComponent(component, casePath, {...under, onStep});
    code.add(results.covered ?? [], under.settings.overrides);
    return results;
  };
  const results = await check(nextCasePath(), context);
  const {sequences, rendered, renders, compilation, problems, harnessError, failure} = results;
  const {unanswered, supplied, through, server} = results;
  const row = {
    file,
    name: component.name,
    verdict: 'same' as const,
    sequences,
    rendered,
    renders,
    harnessError,
    unanswered,
    supplied,
    through,
    server,
  };
  if (failure) {
    const findings = await allDifferences({component, nextCasePath, check, causes, onStep}, failure, context);
    const finding = findings.find(each => !isAccepted(each)) ?? findings[0];
    return {...row, verdict: 'differs', finding, findings, known: finding?.known};
  }
  if (rendered === 0 || !compilation) {
    const reason = commonest(problems)?.replaceAll(process.cwd() + path.sep, '') ?? 'it rendered nothing';
    return {...row, verdict: 'unrenderable', reason, ...(!server && adviceFor(component, reason, unanswered))};
  }
  const refusal = whyNotCompiled(component, compilation, context.settings.mode);
  return refusal ? {...row, verdict: 'uncompiled', ...refusal} : row;
}

function commonest(texts: string[]): string | undefined {
  const count = (text: string): number => texts.filter(other => other === text).length;
  return texts.toSorted((a, b) => count(b) - count(a))[0];
}
