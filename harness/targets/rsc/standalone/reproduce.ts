import path from 'node:path';
import {graphOf} from '../../../standalone/script/graph.js';
import {installedReact, locate} from '../../../standalone/script/packages.js';
import type {Bug} from '../../../standalone/script/types.js';
import {flightAppOf} from '../app/flight-app.js';
import {differencesIn} from '../differences.js';
import {flightPlanOf, type FlightStep} from '../plan.js';
import {Renders} from '../renders.js';

export interface OwnSettings {
  release: string;
  /** The functions with `'use client'`. */
  modules: string[];
  schedule: FlightStep[];
}

export async function reproduce({source, file, build, own}: Bug): Promise<string[]> {
  const {release, modules, schedule} = own as OwnSettings;
  const flightDirectory = path.dirname(locate('react-server-dom-webpack/package.json'));
  const renders = new Renders({
    app: flightAppOf(graphOf(source, file), modules, build, release),
    react: {...installedReact(), flightDirectory},
    enter() {},
  });
  const plan = flightPlanOf(schedule, (await renders.entry()).keys, modules);
  return (await differencesIn({renders, plan})).map(({message, detail}) => `${message}\n${detail}`);
}
