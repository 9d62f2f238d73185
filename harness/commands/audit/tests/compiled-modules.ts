import path from 'node:path';
import {firstLineOf, InputError} from '../../../case/errors.js';
import {readText} from '../../../case/read.js';
import {filePrefixOf, parseModule, pointsOf} from '../../../execution/coverage/points.js';
import type {Backend, CompilerOptions, CompilerOutput} from '../../../subjects/backends/types.js';
import {packageSeenFrom} from '../../../subjects/packages.js';
import type {Overrides} from '../explain/remedy.js';
import {locator, type Suspect} from '../explain/suspects.js';
import {relative} from '../paths.js';
import {leadingCommentsOf} from './leading-comments.js';
import type {SuiteEvent} from './protocol.js';
import {withoutPolyfillImport} from './runtime-import.js';

const SHOWN_REASONS = 5;
const MAY_HOLD_REACT_CODE = /\buse[A-Z\d(]|<\/|\/>|["']use (?:memo|forget)["']/;

/** Compiles the app's modules as a plain run shows them to be in use, so that they are ready when it ends. */
export class CompiledModules {
  private readonly failures = new Set<string>();
  private readonly loaded = new Map<string, string>();
  private readonly outputs = new Map<string, CompilerOutput | undefined>();
  private readonly altered = new Map<string, string | undefined>();
  /** By module, and then by the id of the function's counter. */
  private readonly functions = new Map<string, Map<string, Suspect>>();

  constructor(
    private readonly backend: Backend,
    /** Undefined for `--compiler-off`. */
    private readonly options: CompilerOptions | undefined,
  ) {}

  /** The app's modules that the tests import. */
  get files(): string[] {
    return [...this.loaded.values()];
  }

  get functionCount(): number {
    return [...this.outputs.values()].reduce((count, output) => count + (output?.compiled.length ?? 0), 0);
  }

  /** The modules on which the compiler failed. If it changed nothing at all, also its reasons. */
  get warnings(): string[] {
    const declined = this.functionCount > 0 ? [] : [...this.outputs.values()].flatMap(output => output?.declined ?? []);
    const reasons = declined
      .slice(0, SHOWN_REASONS)
      .map(({file = '', line, reason}) => `${relative(file)}:${line} is not compiled: ${reason}`);
    return [...this.failures, ...reasons];
  }

  hear(event: SuiteEvent): void {
    if (event.kind === 'loaded') this.loaded.set(filePrefixOf(event.file), event.file);
    // A module none of whose functions ever runs cannot differ, and an index may import hundreds of those.
    for (const file of event.kind === 'test' ? this.filesOf(event.trace?.covered ?? []) : []) {
      if (!this.outputs.has(file)) this.outputs.set(file, this.compile(readText(file), file));
    }
  }

  /** The text of each module that the compiler changes. */
  texts(overrides: Overrides = {}): Record<string, string> {
    const entries = [...this.outputs].flatMap(([file, output]) => {
      const source = overrides[file];
      if (!output?.compiled.length) return [];
      if (source !== undefined && !this.altered.has(file + source))
        this.altered.set(file + source, this.compile(source, file)?.code);
      const text = source === undefined ? output.code : this.altered.get(file + source);
      return text === undefined ? [] : [[file, text]];
    });
    return Object.fromEntries(entries);
  }

  /** The compiled functions among what counters gave, in the order in which their modules first ran. */
  functionsIn(covered: string[]): Suspect[] {
    const ids = new Set(covered);
    return this.filesOf(covered).flatMap(file =>
      [...this.functionsOf(file)].flatMap(([id, suspect]) => (ids.has(id) ? suspect : [])),
    );
  }

  private functionsOf(file: string): Map<string, Suspect> {
    const known = this.functions.get(file);
    if (known) return known;
    const suspects = this.outputs.get(file)?.compiled.flatMap(locator()) ?? [];
    const points = suspects[0] ? pointsOf(parseModule(suspects[0].source, file), file) : [];
    const idOf = ({node: {start}}: Suspect): string =>
      points.find(({kind, node}) => kind === 'function' && node.start === start)?.id ?? '';
    const functions = new Map(suspects.map(suspect => [idOf(suspect), suspect]));
    this.functions.set(file, functions);
    return functions;
  }

  private filesOf(covered: string[]): string[] {
    return [...new Set(covered.flatMap(id => this.loaded.get(id.split(':', 1)[0] ?? '') ?? []))];
  }

  private compile(source: string, file: string): CompilerOutput | undefined {
    const {backend} = this;
    if (!this.options || (this.options['compilationMode'] !== 'all' && !MAY_HOLD_REACT_CODE.test(source)))
      return undefined;
    // The packages of one workspace may have different Reacts.
    const react = packageSeenFrom(path.dirname(file), 'react');
    const options = react && /^1[678]\./.test(react.version) ? {...this.options, target: '18'} : this.options;
    try {
      const output = backend.compileOnly?.(source, file, options) ?? backend.compile(source, file, options);
      // The compiler puts its own import above the comments.
      const comments = leadingCommentsOf(source).replace(/^#!.*/, '');
      const code = withoutPolyfillImport(output.code.replace(/^#!.*/, ''));
      return {...output, code: comments + code};
    } catch (error) {
      if (error instanceof InputError) throw error;
      this.failures.add(
        `${relative(file)} ran uncompiled on both sides: ${firstLineOf(error).replace(`${file}: `, '')}`,
      );
      return undefined;
    }
  }
}
