import type {Command} from 'commander';

/**
 * What each command accepts, by its full name. Placeholders lose their names, which only help shows:
 * `--seed <n>` becomes `--seed <>`, and `<paths...>` becomes `<...>`.
 */
export function usageOf(command: Command, name = command.name()): Record<string, string[]> {
  const unnamed = (text: string) => text.replace(/([<[])[^>\].]*/, '$1');
  const positional = command.registeredArguments.map(({required, variadic}, index) => {
    const dots = variadic ? '...' : '';
    return `argument ${index + 1} ${required ? `<${dots}>` : `[${dots}]`}`;
  });
  const flags = command.options.map(({flags, mandatory}) => unnamed(flags) + (mandatory ? ' (required)' : ''));
  const below = command.commands.map(each => usageOf(each, `${name} ${each.name()}`));
  return Object.assign({[name]: [...positional, ...flags]}, ...below);
}
