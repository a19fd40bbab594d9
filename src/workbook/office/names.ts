/** Reading Excel's names. */

/** An error value as any language spells it, such as #REF!, #BEZUG! or #¡REF!. */
const ERROR_VALUE = /#[^\s!#,;()[\]]+!/;

export function findName(names: Excel.NamedItemCollection, wanted: string): Excel.NamedItem | undefined {
  return names.items.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
}

/** Text in a formula may hold anything. */
export function withoutQuoted(formula: string): string {
  return formula.replace(/"[^"]*"/g, "");
}

/** Of a name whose type and formula are loaded. Desktop Excel gives the formula in the user's language. */
export function refersToDeleted({ type, formula }: Excel.NamedItem): boolean {
  const bare = withoutQuoted(String(formula)).replace(/'[^']*'/g, "''");
  return bare.includes("#REF!") || (type === "Error" && ERROR_VALUE.test(bare));
}
