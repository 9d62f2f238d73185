import {actions, canAct, earlyExit} from '../../builder/blocks.js';
import {statement} from '../../builder/construct.js';
import {braces, indent} from '../../builder/text.js';

const LABELS = {number: ['0', '1', '2', '3'], string: ["'a'", "'b'", "''", "'ab'"]};

export const switchStatement = statement({
  name: 'switch-statement',
  weight: 2,
  nests: true,
  acts: true,
  build(scope) {
    const {choices} = scope;
    if (!canAct(scope)) return undefined;
    const kind = choices.pick(['number', 'number', 'string'] as const);
    const subject = scope.value({kind});
    const labels = choices
      .shuffle(LABELS[kind])
      .slice(0, choices.integer(1, 3))
      .map(label => `case ${label}:`);
    if (choices.chance(0.7))
      labels.splice(choices.chance(0.6) ? labels.length : choices.integer(0, labels.length), 0, 'default:');
    const clauses = labels.map(label => {
      if (choices.chance(0.15)) return label;
      const inside = scope.inner({jumps: [...scope.at.jumps, 'break']});
      const lines = actions(inside);
      const end = choices.chance(0.15) ? earlyExit(inside) : choices.pick(['break;', 'break;', undefined]);
      if (end) lines.push(end);
      const isBare = !lines.some(line => /^(const|let|function|class|enum) /m.test(line)) && choices.chance(0.5);
      return isBare ? `${label}\n${indent(lines.join('\n'))}` : `${label} ${braces(lines)}`;
    });
    return `switch (${subject}) ${braces(clauses)}`;
  },
});
