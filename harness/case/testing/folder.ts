import {mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {onTestFinished} from 'vitest';

/** Writes files into a folder that goes when the test ends. */
export function folderWith(files: Record<string, string | Buffer> = {}): string {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'lockstep-')));
  onTestFinished(() => rmSync(root, {recursive: true, force: true}));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, name)), {recursive: true});
    writeFileSync(path.join(root, name), content);
  }
  return root;
}

export function component(body: string, renders = '[{a: 1}, {a: 2}]'): string {
  return `function Component({a}) {\n  ${body}\n}\nexport const FIXTURE_ENTRYPOINT = {fn: Component, params: [{a: 1}], sequentialRenders: ${renders}};\n`;
}
