import type {BuiltInCompiler} from '../case/types.js';
import type {SubjectName} from './versions.js';

export interface CompilerFacts {
  package: string;
  /** What is installed when the project has no copy. The shipped corpus was triaged on it. */
  defaultVersion: string;
  /** The first release that has the React Compiler, for a tool that is older than its port. */
  firstVersion?: string;
  /** Where a checkout of its repository builds it. */
  inCheckout: string[];
  /** Packages that bring it along. pnpm and Yarn then hide it from the project itself. */
  broughtBy?: string[];
}

export const COMPILERS: Record<BuiltInCompiler, CompilerFacts> = {
  babel: {
    package: 'babel-plugin-react-compiler',
    defaultVersion: '1.0.0',
    inCheckout: ['compiler/packages/babel-plugin-react-compiler', 'packages/babel-plugin-react-compiler'],
    broughtBy: ['babel-preset-expo'],
  },
  oxc: {
    package: 'oxc-transform-react',
    defaultVersion: '0.163.0',
    inCheckout: ['napi/transform-react'],
  },
  swc: {
    package: '@swc/core',
    defaultVersion: '1.16.31',
    firstVersion: '1.15.43',
    inCheckout: ['packages/core'],
    broughtBy: ['@vitejs/plugin-react-swc'],
  },
  rspack: {
    package: '@rspack/core',
    defaultVersion: '2.3.7',
    firstVersion: '2.1.0',
    inCheckout: ['packages/rspack'],
    broughtBy: ['@rsbuild/core'],
  },
  bun: {package: 'bun', defaultVersion: '1.5.0', firstVersion: '1.4.0', inCheckout: ['build/release', 'build/debug']},
};

export const COMPILER_NAMES = Object.keys(COMPILERS) as BuiltInCompiler[];

export function isBuiltIn(name: string): name is BuiltInCompiler {
  return Object.hasOwn(COMPILERS, name);
}

/** The package in which a subject is published. An adapter module has none. */
export const PACKAGES = Object.fromEntries([
  ['react', 'react'],
  ...COMPILER_NAMES.map(name => [name, COMPILERS[name].package]),
]) as Record<SubjectName, string>;
