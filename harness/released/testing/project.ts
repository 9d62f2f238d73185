import {cpSync, readFileSync} from 'node:fs';
import {expect} from 'vitest';
import {folderWith} from '../../case/testing/folder.js';
import {fieldsOf} from './fields.js';

export const releasedJson = (name: string) => JSON.parse(readFileSync(new URL(`../${name}`, import.meta.url), 'utf8'));

/** A copy of the project in which the release stored its files. */
export function releasedProject(): string {
  const folder = folderWith();
  cpSync(new URL('../format-1', import.meta.url), folder, {recursive: true});
  return folder;
}

/** Fails when a command's JSON lacks a field that the release printed, or gives it another type. */
export function expectReleasedFields(command: string, document: unknown): void {
  const fields = fieldsOf(document);
  const lost = releasedJson('json-fields.json')[command].filter((field: string) => !fields.includes(field));
  expect(lost, `fields that ${command} no longer prints`).toEqual([]);
  expect(document).toMatchObject({format: 1});
}
