import {createRequire} from 'node:module';
import path from 'node:path';
import {transformSync} from '@babel/core';
import type {ESLint, Linter} from 'eslint';
import {PACKAGE_ROOT} from '../../../case/package-root.js';
import {syntaxPlugins} from '../../../case/parse.js';
import type {LintMessage} from '../types.js';

type HooksPlugin = ESLint.Plugin & {configs?: {recommended?: {rules?: Linter.RulesRecord}}};

const ours = createRequire(path.join(PACKAGE_ROOT, 'package.json'));

/** What eslint-plugin-react-hooks says of a module, whatever its comments switch off. Null when it is not installed. */
export function lintHooks(source: string, file: string): LintMessage[] | null {
  const eslint = optional<{Linter: typeof Linter}>('eslint', file);
  const plugin = optional<HooksPlugin>('eslint-plugin-react-hooks', file);
  if (!eslint || !plugin) return null;
  const config: Linter.Config = {
    files: ['**/*.jsx'],
    plugins: {'react-hooks': plugin},
    rules: plugin.configs?.recommended?.rules ?? {},
    languageOptions: {parserOptions: {ecmaFeatures: {jsx: true}}},
  };
  const linter = new eslint.Linter({configType: 'flat'});
  return linter
    .verify(withoutTypes(source, file), [config], {filename: 'module.jsx', allowInlineConfig: false})
    .flatMap(({ruleId, line, message}) => (ruleId ? [{rule: ruleId, line, message: headlineOf(message)}] : []));
}

/** The project's own copy, or one beside us. */
function optional<Module>(name: string, file: string): Module | undefined {
  for (const require of [createRequire(file), ours]) {
    try {
      return require(name) as Module;
    } catch {
      continue;
    }
  }
  return undefined;
}

// So that no TypeScript parser for eslint is needed.
function withoutTypes(source: string, file: string): string {
  const syntax = syntaxPlugins(file);
  if (!syntax.includes('typescript')) return source;
  const plugin = [
    ours.resolve('@babel/plugin-transform-typescript'),
    {isTSX: syntax.includes('jsx'), allowDeclareFields: true},
  ];
  const options = {babelrc: false, configFile: false, browserslistConfigFile: false, retainLines: true, compact: false};
  return transformSync(source, {...options, plugins: [plugin]})?.code ?? '';
}

function headlineOf(message: string): string {
  return message.replace(/^(?:Error|Compilation Skipped): /, '').split('\n', 1)[0] ?? '';
}
