import type {OptionConstruct} from '../construct.js';
import {literal} from '../jsx.js';

const FORMS = [
  `bootstrapScriptContent: ${literal('window.booted = "</script><!--<Script>é";')}`,
  "bootstrapScripts: ['/main.js']",
  `bootstrapScripts: [{src: '/main.js?a=1&b="', crossOrigin: 'use-credentials'}, '/more.js']`,
  "bootstrapModules: ['/main.mjs']",
];

export const bootstrapScript: OptionConstruct = {
  name: 'bootstrap-script',
  since: '19.0.0',
  share: 0.1,
  write: choices => choices.pick(FORMS),
};
