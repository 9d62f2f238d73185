import {type ChangeEvent, useReducer, useState} from 'react';

/** As form libraries do: one object for the life of the form, which changes inside and asks for a render. */
class Form {
  private readonly values: Record<string, string> = {};

  constructor(private readonly onChange: () => void) {}

  watch(name: string): string {
    return this.values[name] ?? '';
  }

  register(name: string) {
    const onChange = (event: ChangeEvent<HTMLInputElement>) => {
      this.values[name] = event.target.value;
      this.onChange();
    };
    return {name, onChange};
  }
}

export function useForm(): Form {
  const [, render] = useReducer((count: number) => count + 1, 0);
  const [form] = useState(() => new Form(render));
  return form;
}
