/**
 * Gives each imported column a heading that is not yet taken: its own name, or that with "_imported".
 * GIS programs and databases ignore letter case.
 */
export function columnRenamer(
  own: readonly string[],
  { ignoresCase }: { ignoresCase: boolean },
): (name: string) => string {
  const keyOf = (name: string): string => (ignoresCase ? name.toLowerCase() : name)
  const taken = new Set(own.map(keyOf))
  return (name) => {
    let free = name
    while (taken.has(keyOf(free))) free += '_imported'
    taken.add(keyOf(free))
    return free
  }
}
