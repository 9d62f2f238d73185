import {readFileSync} from 'node:fs';
import path from 'node:path';
import {firstLineOf, InputError} from '../../case/errors.js';

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/i;
const STYLES = /\.(?:css|scss|sass|less|styl|pcss)$/i;
const STYLE_MODULE = /\.module\.\w+$/i;

/** CommonJS for an import that is no script, as Vite would give it. Undefined for a script. */
export function assetModule(file: string, query: string): string | undefined {
  const flags = new URLSearchParams(query);
  const url = JSON.stringify(`/${path.basename(file)}`);
  if (flags.has('raw')) return exporting(JSON.stringify(readFileSync(file, 'utf8')));
  if (flags.has('url') || flags.has('inline')) return exporting(url);
  if (flags.has('worker')) return exporting('class extends EventTarget { postMessage() {} terminate() {} }');
  if (SCRIPT.test(file)) return undefined;
  if (/\.json$/i.test(file)) return jsonModule(file);
  if (STYLES.test(file)) return STYLE_MODULE.test(file) ? styleModule(file) : '';
  if (!/\.svg$/i.test(file)) return exporting(url);
  const component = `props => require("react").createElement("svg", {"data-file": ${url}, ...props})`;
  return `${exporting(flags.has('react') ? component : url)}exports.ReactComponent = ${component};`;
}

function exporting(value: string): string {
  return `Object.defineProperty(exports, "__esModule", {value: true});exports.default = ${value};`;
}

function jsonModule(file: string): string {
  const text = readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  try {
    JSON.parse(text);
  } catch (error) {
    throw new InputError(`${file}: ${firstLineOf(error)}`);
  }
  return `module.exports = JSON.parse(${JSON.stringify(text)});`;
}

/** Each class is its own name. The proxy covers those that a preprocessor would build, such as `&--large`. */
function styleModule(file: string): string {
  const classes = [...readFileSync(file, 'utf8').matchAll(/\.([a-z_][\w-]*)/gi)].map(match => match[1] as string);
  const names = Object.fromEntries(
    classes.flatMap(name => [
      [name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()), name],
      [name, name],
    ]),
  );
  const proxy = 'new Proxy(names, {get: (known, key) => key in known || typeof key !== "string" ? known[key] : key})';
  return `const names = ${JSON.stringify(names)};Object.assign(exports, names);${exporting(proxy)}`;
}
