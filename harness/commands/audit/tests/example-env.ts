import {hasEnvFile, readEnv, USUAL_PREFIXES, withoutEnvValues} from '../../../execution/app/env.js';
import type {SuiteEvent} from './protocol.js';

/** The first run must start again, now with the example's variables. */
export class LackedVariables extends Error {}

/**
 * A fresh checkout has only a .env.example, and some apps do not load without its variables. They are given to the tests
 * only once a test file has failed for want of them, since they may name real servers.
 */
export class ExampleEnv {
  /** What the test runner gets on top of our own environment. */
  supplied: Record<string, string> = {};
  private readonly variables: Record<string, string>;
  private mayBeSupplied: boolean;

  constructor(root: string) {
    this.variables = readEnv(root, USUAL_PREFIXES);
    this.mayBeSupplied = !hasEnvFile(root) && Object.keys(this.variables).some(name => !(name in process.env));
  }

  get warnings(): string[] {
    const names = Object.keys(this.supplied).filter(name => !(name in process.env));
    return names.length > 0
      ? [`the tests do not load without a .env, so they got ${names.join(', ')} from its example`]
      : [];
  }

  /** Throws `LackedVariables`, at most once. */
  hear(event: SuiteEvent): void {
    if (event.kind !== 'broken' || !this.mayBeSupplied) return;
    const isNamed = Object.keys(this.variables).some(name => event.error.includes(name));
    if (!isNamed && !/\benv(?:ironment variables?)?\b|\burl\b/i.test(event.error)) return;
    this.supplied = this.variables;
    this.mayBeSupplied = false;
    throw new LackedVariables();
  }

  /** Call it after the first run: all later ones must have the same variables. */
  settle(): void {
    this.mayBeSupplied = false;
  }

  hiddenIn<Data>(data: Data): Data {
    return withoutEnvValues(data, this.variables);
  }
}
