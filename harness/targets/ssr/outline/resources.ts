import * as t from '@babel/types';
import {entryProperty, withoutTypes} from '../../../case/parse.js';
import {propertyName} from '../../../syntax/names.js';

export interface Resource {
  key: string;
  property: t.ObjectProperty;
  rejects: boolean;
  /** What a component gets. For a rejection that is its message, on the client. */
  value: t.Node;
}

/** The properties of the entry point's `resources` or `options`, where they are written out. */
export function fieldsOf(file: t.File, name: 'resources' | 'options'): t.ObjectProperty[] {
  const property = entryProperty(file, name);
  const object = property && withoutTypes(property.value);
  return t.isObjectExpression(object) ? object.properties.filter(field => t.isObjectProperty(field)) : [];
}

export function resourcesOf(file: t.File): Resource[] {
  return fieldsOf(file, 'resources').flatMap(property => {
    const key = propertyName(property);
    const fields = t.isObjectExpression(property.value) ? property.value.properties : [];
    const rejection = fields.find(field => t.isObjectProperty(field) && propertyName(field) === 'reject');
    const {value} = (rejection as t.ObjectProperty | undefined) ?? property;
    return key === undefined ? [] : [{key, property, rejects: rejection !== undefined, value}];
  });
}
