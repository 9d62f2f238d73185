import {createElement, type ReactNode} from 'react';
import {without} from './props.js';

export default function Form(props: object): ReactNode {
  return createElement('form', without(props, 'replace scroll prefetch'));
}
