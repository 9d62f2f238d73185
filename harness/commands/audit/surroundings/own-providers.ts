import * as t from '@babel/types';
import {calleeName, isCall} from '../../../syntax/names.js';
import {endOf, nodesOf, startOf} from '../../../syntax/tree.js';
import type {AppCode, Reach} from '../app-code/index.js';
import {liftAttributes, referenceTo, startsTheApp} from '../app-code/lift.js';
import {type Definition, mayBeComponent, valueOf} from '../app-code/module.js';
import type {Component} from '../component.js';
import {plainProps} from '../sequence/plain-props.js';
import {declared} from '../sequence/references.js';
import {fieldsOf} from '../shape.js';
import type {Layer} from './layer.js';

/** A component or context of the app that gives a context its value. */
export interface OwnProvider {
  definition: Definition;
  layer: Layer;
}

export function takesChildren({module, node}: Definition): boolean {
  return (
    /\bchildren\b/.test(module.source.slice(startOf(node), endOf(node))) ||
    nodesOf(node).some(one => t.isJSXSpreadAttribute(one))
  );
}

/** The providers of the app's own contexts. */
export class OwnProviders {
  private readonly known = new Map<Definition, OwnProvider | undefined>();

  constructor(
    private readonly code: AppCode,
    private readonly componentOf: (definition: Definition) => Component | undefined,
  ) {}

  /** Those whose contexts the code reads without rendering them, each after the ones that it needs itself. */
  neededBy(reach: Reach, found = new Map<Definition, OwnProvider>(), waiting = new Set<Definition>()): OwnProvider[] {
    for (const definition of reach.definitions) {
      if (!this.known.has(definition)) this.known.set(definition, this.providerOf(definition));
      const provider = this.known.get(definition);
      if (!provider || waiting.has(provider.definition)) continue;
      if (provider.definition !== definition && reach.definitions.has(provider.definition)) continue;
      waiting.add(provider.definition);
      this.neededBy(this.code.reachOf([provider.definition]), found, waiting);
      found.set(provider.definition, provider);
    }
    return [...found.values()];
  }

  private providerOf(definition: Definition): OwnProvider | undefined {
    const value = valueOf(definition);
    if (!isCall(value)) return undefined;
    const {node, module} = definition;
    if (calleeName(value) === 'createFormHookContexts') return this.tanStackField();
    if (t.isVariableDeclarator(node) && !t.isIdentifier(node.id)) {
      // `const [Provider, useThing] = makeContext()`
      const sibling = [...module.definitions.values()].find(one => one.node === node && one.name.endsWith('Provider'));
      return sibling && sibling !== definition ? this.asLayer(sibling) : undefined;
    }
    if (calleeName(value) !== 'createContext') return undefined;
    const places = this.code.elementsOf(definition).filter(({element}) => !nameOf(element).endsWith('Consumer'));
    const holders = places.flatMap(place => place.module.definitionAround(place.element) ?? []);
    const exported = holders.flatMap(holder => (holder.exportName === undefined ? this.code.usersOf(holder) : holder));
    const holder = exported
      .filter(
        one => one.exportName !== undefined && mayBeComponent(one) && !startsTheApp(one.module) && this.wraps(one),
      )
      .sort((a, b) => Number(b.name.endsWith('Provider')) - Number(a.name.endsWith('Provider')))[0];
    if (holder) return this.asLayer(holder);
    const given = places
      .map(place => liftAttributes(place.element, place.module, this.code).get('value'))
      .find(Boolean);
    if (given === undefined || definition.exportName === undefined) return undefined;
    return {
      definition,
      layer: {label: definition.name, type: `${referenceTo(definition)}.Provider`, attributes: {value: given}},
    };
  }

  /** TanStack Form gives its contexts a value only inside a form that the app's own hook makes. */
  private tanStackField(): OwnProvider | undefined {
    const hooks = this.code
      .modulesWith('createFormHook(')
      .flatMap(module => module.definitions.get('useAppForm') ?? []);
    const definition = hooks.find(({exportName}) => exportName !== undefined);
    if (!definition) return undefined;
    const field = '<form.AppForm><form.AppField name="value">{() => children}</form.AppField></form.AppForm>';
    const code = `({children}) => { "use no memo"; const form = ${referenceTo(definition)}({}); return ${field}; }`;
    return {definition, layer: {label: 'a field of useAppForm', type: declared('EmptyField', code)}};
  }

  /** Props that are passed on may or may not hold `children`, which only their type tells. */
  private wraps(definition: Definition): boolean {
    const fields = takesChildren(definition)
      ? fieldsOf(this.componentOf(definition)?.props ?? {kind: 'unknown'})
      : undefined;
    return (
      fields !== undefined && (fields.every(({guessed}) => guessed) || fields.some(({name}) => name === 'children'))
    );
  }

  /** With the props that the app gives it, and plain values for those that it requires besides. */
  private asLayer(definition: Definition): OwnProvider | undefined {
    if (definition.exportName === undefined) return undefined;
    const [place] = this.code.elementsOf(definition);
    const lifted = [...(place ? liftAttributes(place.element, place.module, this.code) : [])].filter(
      ([, value]) => value !== undefined,
    );
    const component = this.componentOf(definition);
    const attributes = {...(component && plainProps(component.props)), ...Object.fromEntries(lifted)} as Record<
      string,
      string
    >;
    return {definition, layer: {label: component?.name ?? definition.name, type: referenceTo(definition), attributes}};
  }
}

function nameOf({openingElement: {name}}: t.JSXElement): string {
  return t.isJSXMemberExpression(name) ? name.property.name : '';
}
