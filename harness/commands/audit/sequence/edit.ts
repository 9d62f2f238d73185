import type {Choices} from '../../../../generators/choices.js';
import type {Field} from '../shape.js';
import type {Fields, List, Value} from './types.js';
import {isKeyField, type ValueMaker} from './values.js';

/** Changes one thing in a value as an app would: without mutation, and keeping the identity of all the rest. */
export class Editor {
  constructor(
    private readonly choices: Choices,
    private readonly maker: ValueMaker,
  ) {}

  /** Adds, drops or changes one prop. */
  props(props: Fields, fields: Field[]): Fields {
    const absent = fields.filter(field => !props.entries.some(entry => entry.name === field.name));
    if (absent.length > 0 && (props.entries.length === 0 || this.choices.chance(0.25))) {
      return {...props, entries: [...props.entries, this.maker.entry(this.choices.pick(absent))]};
    }
    return this.fields(props, false);
  }

  private fields(value: Fields, isItem: boolean): Fields {
    const free = value.entries.filter(entry => !(isItem && isKeyField(entry.name)));
    if (free.length === 0) return {...value};
    const chosen = this.choices.pick(free);
    if (chosen.optional && this.choices.chance(0.25)) {
      return {...value, entries: value.entries.filter(entry => entry !== chosen)};
    }
    const isEdit = chosen.value.kind !== 'leaf' && this.choices.chance(0.7);
    const next = isEdit ? this.inside(chosen.value, chosen.name, false) : this.maker.make(chosen.shape, chosen.name);
    return {...value, entries: value.entries.map(entry => (entry === chosen ? {...entry, value: next} : entry))};
  }

  private inside(value: Value, name: string, isItem: boolean): Value {
    if (value.kind === 'leaf') return value;
    return value.kind === 'fields' ? this.fields(value, isItem) : {...value, items: this.items(value, name)};
  }

  private items({items, item}: List, name: string): Value[] {
    const {choices} = this;
    if (!item) return items;
    const action = items.length === 0 ? 'add' : choices.pick(['add', 'drop', 'shuffle', 'change']);
    if (action === 'shuffle') return choices.shuffle(items);
    if (action === 'add') {
      const added = this.maker.newItem(item, name, items);
      return added ? items.toSpliced(choices.integer(0, items.length), 0, added) : items;
    }
    const index = choices.integer(0, items.length - 1);
    return action === 'drop'
      ? items.toSpliced(index, 1)
      : items.with(index, this.inside(items[index] as Value, name, true));
  }
}
