import type {Choices} from '../choices.js';
import {declareComponent, declareEntryHook, type FunctionPlan} from './builder/components.js';
import {Program} from './builder/program.js';
import {drawProps} from './builder/props.js';
import {drawRenders} from './builder/renders.js';
import {drawSwarm, type SwarmOptions} from './builder/swarm.js';
import {hookEntry} from './constructs/hooks/hook-entry.js';
import {CONSTRUCTS} from './constructs/index.js';
import {drawTheme} from './themes.js';

/** Names that fixed helpers and patterns use. */
const RESERVED = ['print', 'Show', 'Call', 'props', 'rest', 'value'];
/** Statements in the main function. Small programs compile fast, and large ones bring constructs together. */
const SIZES = [2, 3, 4, 4, 5, 6, 7, 9];

export interface ModuleOptions extends SwarmOptions {
  /** Names that the code around these declarations uses. */
  reserved?: readonly string[];
  /** The component may be rendered several times over, or have renders thrown away: its effects log nothing. */
  repeated?: boolean;
  /** The main function may be a hook. */
  allowHook?: boolean;
}

/** A component with all that it needs, but no entry point. */
export interface GeneratedModule {
  /** Comments and directives that must come before the imports. */
  header?: string[];
  /** The names that it takes from `react`, for `printImports`. */
  imports: string[];
  declarations: string;
  name: string;
  /** The props of each render, as object literals that name constants of `declarations`. */
  renders: string[];
  extension: '.jsx' | '.tsx';
  constructs: string[];
  /** In a module of routes, the numbers of the pairs that it was written for. */
  pairs?: number[];
}

export function buildModule(choices: Choices, options: ModuleOptions): GeneratedModule {
  const swarm = drawSwarm(choices, CONSTRUCTS, drawTheme(choices), options);
  const program = new Program(choices, swarm, [...RESERVED, ...(options.reserved ?? [])]);
  const size = options.size ?? choices.pick(SIZES);
  Object.assign(program.budget, {statements: size * 2 + 2, functions: choices.pick([0, 1, 1, 2])});

  const isHook = options.allowHook === true && program.draws(hookEntry, 0.25);
  const name = program.names.fresh(isHook ? 'useResult' : 'Component');
  const props = drawProps(program, choices.integer(2, 5));
  const plan: FunctionPlan = {name, props, role: 'entry', size, single: !options.repeated};
  const source = (isHook ? declareEntryHook : declareComponent)(program, plan);
  const renders = drawRenders(program, props, source);
  return {
    imports: program.reactImports,
    declarations: program.declarations.join('\n'),
    name,
    renders,
    extension: swarm.typescript ? '.tsx' : '.jsx',
    constructs: program.usedConstructs,
  };
}

/** Import statements for names of `react`. `React` stands for its namespace. */
export function printImports(imports: readonly string[]): string[] {
  const named = [...new Set(imports)].filter(name => name !== 'React');
  return [
    ...(imports.includes('React') ? ["import * as React from 'react';"] : []),
    ...(named.length > 0 ? [`import {${named.join(', ')}} from 'react';`] : []),
  ];
}
