export interface Binding {
  /** An export's name, or `*`. */
  imported: string;
  local: string;
}

const NAME = String.raw`[\w$]+`;
const STATEMENT = new RegExp(
  String.raw`^(?:import|export)\b\s*(?:(${NAME})\b\s*,?\s*)?(?:\*\s*as\s+(${NAME})\b\s*|\{([^}]*)\}\s*)?from\s*['"]$`,
);
const SPECIFIER = new RegExp(String.raw`^(${NAME})(?:\s+as\s+(${NAME}))?$`);

/** What a statement binds, from its text up to the specifier. Undefined for any but the plain forms. */
export function readImportClause(text: string): Binding[] | undefined {
  if (/^import\s*['"]$/.test(text)) return [];
  const match = STATEMENT.exec(text);
  if (!match) return undefined;
  const [, defaultName, namespace, list = ''] = match;
  const bindings: Binding[] = [];
  if (defaultName) bindings.push({imported: 'default', local: defaultName});
  if (namespace) bindings.push({imported: '*', local: namespace});
  for (const item of list.split(',')) {
    if (item.trim() === '') continue;
    const [, imported, local] = SPECIFIER.exec(item.trim()) ?? [];
    if (!imported) return undefined;
    bindings.push({imported, local: local ?? imported});
  }
  return bindings;
}
