import {type AppCode, isOwn} from '../app-code/index.js';
import {startsTheApp} from '../app-code/lift.js';
import {type Definition, mayBeComponent} from '../app-code/module.js';
import type {Component} from '../component.js';
import {withPropsInUse} from '../discover/props-in-use.js';
import type {TypeReader} from '../discover/components.js';
import {type PropSource, propSourceOf} from '../given-props.js';
import {imported} from '../sequence/references.js';
import type {PropArbitraries} from '../types.js';
import type {Layer} from './layer.js';
import {madeUpAnswer} from './made-up-answers.js';
import {OwnProviders} from './own-providers.js';
import {PackageProviders, setUpFor} from './package-providers.js';
import {withPeers} from './peers.js';
import type {Placement} from './placement.js';
import {routerFor} from './routers.js';
import {handlersOf, testWrapperOf} from './test-code.js';

/** How many steps up from a component to look for parents of it, and how many to try. */
const MAX_PARENT_DEPTH = 6;
const MAX_PARENTS = 4;

/** What the user's config says about surroundings. */
export interface Given {
  arbitraries: PropArbitraries;
  answers?: Record<string, unknown>;
}

/** What an app's source says about the surroundings of its components. Nothing here runs any code. */
export class AppSurroundings {
  private readonly own: OwnProviders;
  private readonly packages: PackageProviders;
  private readonly components = new Map<Definition, Component | undefined>();
  private fromTests: {wrapper?: Layer; handlers: string[]} | undefined;

  constructor(
    readonly code: AppCode,
    private readonly types: TypeReader,
    private readonly given: Given,
  ) {
    this.own = new OwnProviders(code, definition => this.componentOf(definition));
    this.packages = new PackageProviders(code);
  }

  definitionOf({file, exportName}: Component): Definition | undefined {
    const target = this.code.exported(file, exportName);
    return isOwn(target) ? target : undefined;
  }

  componentOf(definition: Definition): Component | undefined {
    const {module, exportName} = definition;
    if (!this.components.has(definition)) {
      this.components.set(
        definition,
        exportName === undefined ? undefined : this.types.component(module.file, exportName),
      );
    }
    return this.components.get(definition);
  }

  propsOf(component: Component): PropSource {
    const props = withPropsInUse(component, this.definitionOf(component), this.code);
    return propSourceOf({...component, props}, this.given.arbitraries);
  }

  /** The component with its own props, inside the providers that its code needs. */
  alone(component: Component): Placement {
    const definition = this.definitionOf(component);
    return {
      fn: imported(component.file, component.exportName, component.name),
      definitions: definition ? [definition] : [],
      props: this.propsOf(component),
      parents: [],
      through: [],
      ...this.around(definition ? [definition] : []),
    };
  }

  /** What some code needs around it. With `ownOnly`, no provider of a package. */
  around(definitions: Definition[], ownOnly = false): Pick<Placement, 'providers' | 'setUp'> {
    const own = this.own.neededBy(this.code.reachOf(definitions));
    const reach = withPeers(
      this.code.reachOf([...definitions, ...own.map(({definition}) => definition)]),
      this.code.app.root,
    );
    const ofPackages = ownOnly
      ? []
      : [...this.packages.neededBy(reach), routerFor(reach, this.code.app.root) ?? []].flat();
    return {providers: [...ofPackages, ...own.map(({layer}) => layer)], setUp: setUpFor(reach, this.code)};
  }

  /** The files of a component and of all that it uses. */
  filesOf(definition: Definition): string[] {
    return [...new Set([...this.code.reachOf([definition]).definitions].map(({module}) => module.file))];
  }

  /** The exported components that render it, nearest first. Among equals, those that name it and then the smallest. */
  *parentsOf(definition: Definition): Iterable<{parent: Component; definition: Definition}> {
    const seen = new Set([definition]);
    const sizeOf = (one: Definition): number => this.code.reachOf([one]).definitions.size;
    const isNamedBy = ({module}: Definition): number => Number(module.source.includes(definition.name));
    let [level, count] = [[definition], 0];
    for (let depth = 0; depth < MAX_PARENT_DEPTH; depth++) {
      level = level
        .flatMap(inner => this.code.usersOf(inner))
        .filter(
          user =>
            !this.code.isForTests(user.module.file) && !startsTheApp(user.module) && !seen.has(user) && seen.add(user),
        );
      const candidates = level.filter(user => user.exportName !== undefined && mayBeComponent(user));
      // Two at most, so that parents which all fail for one reason do not use up the tries.
      for (const user of candidates.sort((a, b) => isNamedBy(b) - isNamedBy(a) || sizeOf(a) - sizeOf(b)).slice(0, 2)) {
        const parent = this.componentOf(user);
        if (parent) yield {parent, definition: user};
        if (parent && ++count === MAX_PARENTS) return;
      }
    }
  }

  /** Answers for those of the requests whose responses the code gives a type, by pattern. */
  madeUpAnswers(requests: string[], definitions: Definition[]): Record<string, string> {
    if (requests.length === 0) return {};
    const own = this.own.neededBy(this.code.reachOf(definitions)).map(({definition}) => definition);
    const reach = this.code.reachOf([...definitions, ...own]);
    return Object.assign({}, ...requests.map(request => madeUpAnswer(request, reach, this.types)));
  }

  get testWrapper(): Layer | undefined {
    return this.testCode().wrapper;
  }

  /** Undefined when nothing can answer a request. */
  get answering(): Placement['answering'] {
    const [{handlers}, {answers}] = [this.testCode(), this.given];
    return handlers.length > 0 || answers ? {handlers, answers} : undefined;
  }

  private testCode(): {wrapper?: Layer; handlers: string[]} {
    return (this.fromTests ??= {wrapper: testWrapperOf(this.code), handlers: handlersOf(this.code)});
  }
}
