import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {writeText} from '../../../case/write.js';
import {appRootOf, readApp} from '../../../execution/app/read-app.js';
import type {App} from '../../../execution/app/types.js';
import type {CheckSettings} from '../../../targets/types.js';
import {AppCode} from '../app-code/index.js';
import type {Component} from '../component.js';
import type {Discovery} from '../discover/components.js';
import {printWrapper} from '../sequence/print-case.js';
import {importsIn} from '../sequence/references.js';
import {AppSurroundings, type Given} from './app-surroundings.js';
import {type Layer, printLayers} from './layer.js';
import type {Placement} from './placement.js';
import {PlacementSearch, type Probe} from './search.js';
import {isOnlyUsedOnServer, whyOnServer} from './server-components.js';
import {bundleShared} from './shared-bundle.js';

/** The surroundings of all the components of one audit, which may belong to several apps. */
export class Surroundings {
  private readonly apps = new Map<Component, AppSurroundings>();
  private readonly found = new Map<Component, Promise<Placement[]>>();
  private readonly scratch = mkdtempSync(path.join(tmpdir(), 'lockstep-app-'));

  private constructor(private readonly settings: CheckSettings) {}

  /** With `isOneApp`, every component belongs to the app of the settings, and otherwise to the package nearest to it. */
  static async open(
    {components, types}: Discovery,
    settings: CheckSettings,
    given: Given & {isOneApp: boolean},
  ): Promise<Surroundings> {
    const surroundings = new Surroundings(settings);
    const rootOf = ({file}: Component): string =>
      given.isOneApp && settings.app ? settings.app.root : appRootOf(file);
    for (const [index, root] of [...new Set(components.map(rootOf))].entries()) {
      const app: App = root === settings.app?.root ? settings.app : await readApp(root);
      const own = new AppSurroundings(new AppCode(app, settings.aliases), types, given);
      const members = components.filter(component => rootOf(component) === root);
      for (const component of members) surroundings.apps.set(component, own);
      await surroundings.share(members, own, path.join(surroundings.scratch, `${index}.json`));
    }
    return surroundings;
  }

  get warnings(): string[] {
    return [...new Set(this.apps.values())].flatMap(({code}) => code.app.warnings);
  }

  appOf(component: Component): AppSurroundings {
    return this.apps.get(component) as AppSurroundings;
  }

  whyOnServer(component: Component): string | undefined {
    const app = this.appOf(component);
    const definition = app.definitionOf(component);
    return definition && whyOnServer(definition, app.code);
  }

  isOnlyUsedOnServer(component: Component): boolean {
    const app = this.appOf(component);
    const definition = app.definitionOf(component);
    return definition !== undefined && isOnlyUsedOnServer(definition, app.code);
  }

  /** They are searched for once. */
  placementsOf(component: Component, probe: Probe): Promise<Placement[]> {
    const hasWrapper = this.settings.wrapper !== undefined;
    const placements =
      this.found.get(component) ??
      new PlacementSearch(component, this.appOf(component), probe, hasWrapper).placements();
    this.found.set(component, placements);
    return placements;
  }

  /** Writes the providers that were supplied as one wrapper, for the user to edit. False when there were none. */
  async writeWrapper(file: string): Promise<boolean> {
    const [first] = this.apps.values();
    const ofFirstApp = [...this.apps.keys()].filter(component => this.appOf(component) === first);
    const searches = await Promise.allSettled(ofFirstApp.flatMap(component => this.found.get(component) ?? []));
    const placements = searches.flatMap(search => (search.status === 'fulfilled' ? search.value : []));
    const layers = mergeLayers(
      placements.map(({providers}) => providers.filter(layer => layer !== first?.testWrapper)),
    );
    const setUp = placements.flatMap(placement => placement.setUp);
    if (layers.length > 0) writeText(file, await printWrapper(layers, setUp, file, first?.code.app.root));
    return layers.length > 0;
  }

  close(): void {
    rmSync(this.scratch, {recursive: true, force: true});
  }

  private async share(components: Component[], app: AppSurroundings, file: string): Promise<void> {
    if (components.length < 2) return;
    const placements = components
      .filter(component => !this.whyOnServer(component))
      .map(component => app.alone(component));
    const {testWrapper, answering} = app;
    const code = [
      ...placements.map(({fn, providers}) => printLayers(providers, fn)),
      ...(answering?.handlers ?? []),
      testWrapper?.type ?? '',
    ];
    const modules = [...placements.flatMap(({setUp}) => setUp), this.settings.wrapper ?? []].flat();
    const imports = [...code.flatMap(importsIn), ...modules.map(from => ({from, name: '*'}))];
    if (await bundleShared(imports, app.code, file)) app.code.app.sharedBundle = file;
  }
}

/** Each provider once, after every one that stood outside it somewhere. */
function mergeLayers(lists: Layer[][]): Layer[] {
  const merged = new Map<string, Layer>();
  const entered = new Set<string>();
  const add = (layer: Layer): void => {
    if (entered.has(layer.label)) return;
    entered.add(layer.label);
    for (const list of lists)
      list
        .slice(
          0,
          Math.max(
            0,
            list.findIndex(({label}) => label === layer.label),
          ),
        )
        .forEach(add);
    merged.set(layer.label, layer);
  };
  lists.flat().forEach(add);
  return [...merged.values()];
}
