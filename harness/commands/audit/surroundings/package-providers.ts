import * as t from '@babel/types';
import {type AppCode, isOwn, type PackageExport, packageOf, type Reach} from '../app-code/index.js';
import {liftAttributes, referenceTo, startsTheApp} from '../app-code/lift.js';
import {type Definition, elementsIn, type Module} from '../app-code/module.js';
import {imported} from '../sequence/references.js';
import {commonProvider, NEVER_LIFTED} from './common-providers.js';
import type {Layer} from './layer.js';
import {takesChildren} from './own-providers.js';

const PROVIDER_NAME = /(?:Provider|Adapter)$|^RecoilRoot$/;
/** Without these a provider provides nothing. */
const ESSENTIAL = /^(?:store|client|queryClient|value|i18n|theme|environment|backend|manager|config|locale|messages)$/;
/** Scopes whose packages share their providers. */
const FAMILIES: Record<string, string> = {
  '@mui': '@mui',
  '@emotion': '@mui',
  '@mantine': '@mantine',
  '@chakra-ui': '@chakra-ui',
};

/** A place where the app renders a package's provider. */
interface Sighting {
  target: PackageExport;
  element: t.JSXElement;
  module: Module;
}

/** The providers of installed packages, as the app's root, layouts, test utilities and Storybook preview set them up. */
export class PackageProviders {
  private sightings: Sighting[] | undefined;
  private readonly layers = new Map<Sighting, Layer | undefined>();

  constructor(private readonly code: AppCode) {}

  /** Those of the packages that the code uses, except where it renders one itself. */
  neededBy(reach: Reach): Layer[] {
    const chosen = new Map<string, Layer>();
    const served = new Set<string>();
    this.sightings ??= this.find();
    for (const sighting of this.sightings) {
      const {specifier, name, member} = sighting.target;
      const key = `${packageOf(specifier)} ${name} ${member}`;
      const used = reach.packages.filter(other => isServedBy(other, sighting.target));
      const isBrought = used.some(
        other => other.specifier === specifier && other.name === name && other.member === member,
      );
      if (isBrought) served.add(packageOf(specifier));
      const layer = used.length > 0 && !isBrought && !chosen.has(key) ? this.layerOf(sighting) : undefined;
      if (!layer) continue;
      chosen.set(key, layer);
      served.add(packageOf(specifier));
    }
    const rest = [...new Set(reach.packages.map(({specifier}) => packageOf(specifier)))].filter(
      name => !served.has(name),
    );
    return [...chosen.values(), ...rest.sort().flatMap(name => commonProvider(name, reach, this.code.app.root) ?? [])];
  }

  private find(): Sighting[] {
    return this.code
      .modulesWith(/(?:Provider|Adapter|RecoilRoot)[\s>]/, /^(?!.*\.(?:test|spec|stories)\.)/)
      .flatMap(module =>
        elementsIn(module.tree).flatMap(element => {
          const target = this.code.typeOf(element, module);
          if (!target || isOwn(target) || NEVER_LIFTED.test(packageOf(target.specifier))) return [];
          const wraps =
            element.children.length > 0 || element.openingElement.attributes.some(one => t.isJSXSpreadAttribute(one));
          return wraps && PROVIDER_NAME.test(target.member ?? target.name) ? [{target, element, module}] : [];
        }),
      );
  }

  private layerOf(sighting: Sighting): Layer | undefined {
    if (!this.layers.has(sighting)) this.layers.set(sighting, this.lifted(sighting) ?? this.holderOf(sighting));
    return this.layers.get(sighting);
  }

  private lifted({target: {specifier, name, member}, element, module}: Sighting): Layer | undefined {
    const attributes = [...liftAttributes(element, module, this.code)];
    if (attributes.some(([attribute, value]) => value === undefined && ESSENTIAL.test(attribute))) return undefined;
    return {
      label: name === 'Provider' ? `the Provider of ${packageOf(specifier)}` : name + (member ? `.${member}` : ''),
      type: imported(specifier, name) + (member ? `.${member}` : ''),
      attributes: Object.fromEntries(attributes.filter((entry): entry is [string, string] => entry[1] !== undefined)),
    };
  }

  /** The app's component that renders the provider, for one whose store or client is made as that renders. */
  private holderOf({element, module}: Sighting): Layer | undefined {
    const holder: Definition | undefined = module.definitionAround(element);
    if (holder?.exportName === undefined || !takesChildren(holder) || startsTheApp(module)) return undefined;
    return {label: holder.name, type: referenceTo(holder)};
  }
}

function isServedBy(used: PackageExport, provider: PackageExport): boolean {
  // `Tooltip.Provider` is for the rest of `Tooltip`, and so is the `Provider` of `@base-ui/react/tooltip`.
  if (provider.member) return used.specifier === provider.specifier && used.name === provider.name;
  return familyOf(used.specifier) === familyOf(provider.specifier);
}

function familyOf(specifier: string): string {
  const name = packageOf(specifier);
  return FAMILIES[name.replace(/\/.*/, '')] ?? name;
}

/** Modules that the app's root imports only for what they set up, such as its translations, if the code needs that. */
export function setUpFor(reach: Reach, code: AppCode): string[] {
  const wanted = new Set(
    reach.packages.map(({specifier}) => packageOf(specifier)).filter(name => !/^(?:react|react-dom|next)$/.test(name)),
  );
  const roots = code.modulesWith(
    /^import ['"](?![^'"]*\.(?:s?css|less)['"])/m,
    /[\\/](?:main|index|_app|App|app|root|layout|providers?)\.\w+$/,
  );
  return roots.flatMap(root =>
    root.tree.program.body.flatMap(statement => {
      if (!t.isImportDeclaration(statement) || statement.specifiers.length > 0 || code.isForTests(root.file)) return [];
      const module = code.module(code.resolver.ownScript(statement.source.value, root.file) ?? '');
      const packages =
        module && !startsTheApp(module) ? code.usedIn(module.tree, module).filter(one => !isOwn(one)) : [];
      return (packages as PackageExport[]).some(({specifier}) => wanted.has(packageOf(specifier)))
        ? [module?.file ?? '']
        : [];
    }),
  );
}
