import {styleText} from 'node:util';

export interface Style {
  color: boolean;
  /** A run's summary also gives each target's statistics and every known bug. */
  verbose?: boolean;
}

type Color = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan';

export function paint(style: Style, color: Color, text: string): string {
  return style.color ? styleText(color, text, {validateStream: false}) : text;
}
