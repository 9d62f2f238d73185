import type * as ReactModule from 'react';
import {Album, nameFunction} from '../values/album.js';
import type {Part} from '../values/types.js';
import type {Callable} from './load.js';
import type {FlightApp} from './types.js';

/** One client component with one set of props, pictured as it first rendered. */
export interface Sighting {
  name: string;
  props: Part;
}

/** Wraps client components, to see what they are given. Both sides get the same wrappers, so they cancel out. */
export class Probes {
  readonly album: Album;
  readonly sightings: Sighting[] = [];
  /** What stands for each client function, by name. */
  readonly exported = new Map<string, Callable>();
  private readonly numbers = new WeakMap<object, number>();

  /** With `marksHtml`, each component writes its number into the HTML, which tells those on the final page from the rest. */
  constructor(
    private readonly react: typeof ReactModule,
    app: Pick<FlightApp, 'errorFields'>,
    private readonly marksHtml: boolean,
  ) {
    this.album = new Album(app.errorFields);
  }

  wrap(name: string, fn: Callable): Callable {
    const {createElement, Fragment, useState} = this.react;
    const probe = (props: object): unknown => {
      // The state is what tells whether this is still the same component after a refresh.
      useState(Object);
      const number = this.numberOf(name, props);
      const mark = this.marksHtml ? createElement('template', {'data-probe': number}) : null;
      // Called here, not rendered as a child: the first component of a late module is the one that some bugs strike.
      return createElement(Fragment, null, mark, createElement(Fragment, null, fn(props) as ReactModule.ReactNode));
    };
    const exported = /^[A-Z]/.test(name) ? (Object.assign(probe, {displayName: name, isProbe: true}) as Callable) : fn;
    // As for a client reference, so that a server component which looks at it sees the same on both sides.
    Object.defineProperty(exported, 'length', {value: 0});
    nameFunction(exported, 'client function', name);
    this.exported.set(name, exported);
    return exported;
  }

  numberOf(name: string, props: object): number {
    const known = this.numbers.get(props);
    if (known !== undefined && this.sightings[known]?.name === name) return known;
    this.numbers.set(props, this.sightings.length);
    return this.sightings.push({name, props: this.album.take(props)}) - 1;
  }
}
