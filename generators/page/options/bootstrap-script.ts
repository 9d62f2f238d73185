import type {OptionConstruct} from '../construct.js';
import {literal} from '../jsx.js';

const FORMS = [
  `bootstrapScriptContent: ${literal('window.booted = "</script><!--<Script>é";')}`,
  "bootstrapScripts: ['/main.js']",
  `bootstrapScripts: [{src: '/main.js?a=1&b="', crossOrigin: 'use-credentials'}, '/more.js']`,
  "bootstrapModules: ['/main.mjs']",
  "bootstrapModules: [{src: '/main.mjs', integrity: 'sha256-m', crossOrigin: 'anonymous'}], bootstrapScripts: [{src: '/main.js', integrity: 'sha256-s'}]",
];

export const bootstrapScript: OptionConstruct = {
  name: 'bootstrap-script',
  since: '19.0.0',
  share: 0.25,
  write: choices => choices.pick(FORMS),
};
