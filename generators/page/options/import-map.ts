import type {OptionConstruct} from '../construct.js';

export const importMap: OptionConstruct = {
  name: 'import-map',
  since: '19.0.0',
  share: 0.08,
  write: () => "importMap: {imports: {lib: '/lib.js?</script>'}}",
};
