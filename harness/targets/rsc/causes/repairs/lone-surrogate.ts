import * as t from '@babel/types';
import {replace} from '../../../../syntax/edit.js';
import {defineRepair} from '../../../repair.js';
import {textsInRows} from '../text.js';

/** Puts a letter in the place of half a pair in a text with a row of its own. */
export const loneSurrogate = defineRepair({
  name: 'lone-surrogate',
  explains: ({symptom, actual}) => symptom.endsWith('a string changes') && actual?.includes('\ufffd') === true,
  triggers: file => textsInRows(file).filter(({value}) => /\p{Cs}/u.test(value)),
  rewrite: text => replace(text, t.stringLiteral(text.value.replace(/\p{Cs}/gu, 'a'))),
});
