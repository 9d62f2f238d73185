import {existsSync} from 'node:fs';
import path from 'node:path';
import * as t from '@babel/types';
import {parseCase} from '../../case/parse.js';
import {readText} from '../../case/read.js';
import type {Json} from '../../case/types.js';
import {calleeName, isCall, propertyName} from '../../syntax/names.js';
import {scopesOf} from '../../syntax/scope.js';
import {nodesOf} from '../../syntax/tree.js';
import {literalValue} from './literal-value.js';
import {configFileOf} from './read-app.js';

const SCRIPTS = ['vite.config', 'next.config', 'babel.config', '.babelrc', 'rsbuild.config', 'webpack.config'];
const JSON_FILES = ['.babelrc', '.babelrc.json', 'babel.config.json'];
const PLUGIN_NAME = /^(?:babel-plugin-)?react-compiler$/;
/** These decide where a build logs, stops or looks, not what compiled code does. */
const NOT_FOR_US = new Set(['logger', 'sources', 'panicThreshold', 'noEmit', 'gating', 'dynamicGating']);

/**
 * The options that an app's build gives the React Compiler. They are read from the text of its config: a plugin keeps
 * them to itself once it is made.
 */
export function readCompilerOptions(root: string): Record<string, Json> | undefined {
  const files = [
    ...SCRIPTS.flatMap(name => configFileOf(root, name) ?? []),
    ...JSON_FILES.map(name => path.join(root, name)).filter(file => existsSync(file)),
  ];
  for (const file of files) {
    const options = nodesIn(file)
      .map(node => literalValue(optionsAt(node)))
      .find(value => typeof value === 'object' && value !== null && !Array.isArray(value));
    const entries = Object.entries(options ?? {}).filter(([name]) => !NOT_FOR_US.has(name));
    if (entries.length > 0) return Object.fromEntries(entries);
  }
  return undefined;
}

function nodesIn(file: string): readonly t.Node[] {
  const text = readText(file);
  if (!/compiler/i.test(text)) return [];
  try {
    const tree = parseCase({path: file, source: JSON_FILES.includes(path.basename(file)) ? `(${text}\n)` : text});
    scopesOf(tree);
    return nodesOf(tree);
  } catch {
    // Its own tool says what is wrong with it.
    return [];
  }
}

/** `['babel-plugin-react-compiler', options]`, `reactCompiler: options` or `reactCompilerPreset(options)`. */
function optionsAt(node: t.Node): t.Node | null | undefined {
  if (t.isArrayExpression(node)) {
    const [plugin, options] = node.elements;
    const isNamed = t.isIdentifier(plugin) && /compiler/i.test(plugin.name);
    return isNamed || PLUGIN_NAME.test(String(literalValue(plugin))) ? options : undefined;
  }
  if (t.isObjectProperty(node)) return propertyName(node) === 'reactCompiler' ? node.value : undefined;
  return isCall(node) && calleeName(node)?.startsWith('reactCompiler') ? node.arguments[0] : undefined;
}
