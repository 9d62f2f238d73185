import {transformSync} from '@babel/core';
import {Linter} from 'eslint';
import reactHooks from 'eslint-plugin-react-hooks';
import type {GeneratedCase} from '../../../harness/targets/types.js';

const RULES = ['rules-of-hooks', 'purity', 'immutability', 'refs', 'globals', 'set-state-in-render'];

const linter = new Linter();
const config = {
  files: ['**/*.jsx'],
  languageOptions: {parserOptions: {ecmaFeatures: {jsx: true}}},
  plugins: {'react-hooks': reactHooks},
  rules: Object.fromEntries(RULES.map(rule => [`react-hooks/${rule}`, 'error'])),
} as Linter.Config;

/** What eslint-plugin-react-hooks says about a program, one line each. */
export function lint({source, extension}: Omit<GeneratedCase, 'constructs'>): string[] {
  const code = extension === '.tsx' ? withoutTypes(source) : source;
  return linter
    .verify(code, config, {filename: 'case.jsx', allowInlineConfig: false})
    .map(({ruleId, line, message}) => `${ruleId} (line ${line}): ${message.split('\n')[0]}`);
}

function withoutTypes(source: string): string {
  const plugins = [['@babel/plugin-transform-typescript', {isTSX: true}]];
  return transformSync(source, {filename: 'case.tsx', configFile: false, retainLines: true, plugins})?.code ?? '';
}
