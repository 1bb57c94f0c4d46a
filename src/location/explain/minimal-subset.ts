/**
 * A subset that still has the property and loses it without any one item, by halving (Junker's
 * QuickXplain). The property must hold for all the items, and for any superset of where it holds.
 */
export async function minimalSubset<T>(
  items: readonly T[],
  holds: (subset: readonly T[]) => Promise<boolean>,
): Promise<T[]> {
  const needed = async (kept: readonly T[], open: readonly T[], grew: boolean): Promise<T[]> => {
    if (open.length === 0 || (grew && (await holds(kept)))) return []
    if (open.length === 1) return [...open]
    const [front, back] = [open.slice(0, open.length >> 1), open.slice(open.length >> 1)]
    const ofBack = await needed([...kept, ...front], back, true)
    const ofFront = await needed([...kept, ...ofBack], front, ofBack.length > 0)
    return [...ofFront, ...ofBack]
  }
  return needed([], items, true)
}

/** The same for a few items and a quick test, by trying to leave out each in turn. */
export function withoutNeedless<T>(
  items: readonly T[],
  holds: (subset: readonly T[]) => boolean,
): T[] {
  let kept = [...items]
  for (const item of items) {
    const others = kept.filter((other) => other !== item)
    if (holds(others)) kept = others
  }
  return kept
}
