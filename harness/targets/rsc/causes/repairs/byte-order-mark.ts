import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {defineRepair} from '../../../repair.js';
import {textsInRows} from '../text.js';

/** Puts a letter in the place of the mark that starts a text with a row of its own. */
export const byteOrderMark = defineRepair({
  name: 'byte-order-mark',
  explains: ({message, detail}) => /feff/.test(message + detail),
  triggers: file => textsInRows(file).filter(({value}) => value.startsWith('\ufeff')),
  rewrite: text => replace(text, t.stringLiteral(`a${text.value.slice(1)}`)),
});
