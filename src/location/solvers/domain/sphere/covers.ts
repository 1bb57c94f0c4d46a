import type { Cap, Vector } from '../../../geometry/sphere'
import type { Covers } from '../covers'
import type { Circle } from '../demand-to-serve'
import { cutsOfArc } from './border'
import { cornersOfCap, holds, type SphereSpace } from './sphere-space'

/** Each piece of the common part of some caps holds a centre, a crossing of two rims, or a bit of the border. */
export function coversOnSphere(space: SphereSpace, circles: readonly Circle[]): Covers {
  const { ruler, tolerance } = space
  const caps = circles.map(({ row, radius }): Cap => ({
    centre: ruler.points[row],
    radius: radius / ruler.perRadian,
  }))
  const offers = new Map<string, { at: Vector; set: number[] }>()
  const offer = (at: Vector, near: readonly number[], isPermitted: () => boolean): void => {
    const set = near.filter((i) => holds(caps[i], at, tolerance))
    const key = set.join()
    if (!offers.has(key) && isPermitted()) offers.set(key, { at, set })
  }
  const meeting = ({ centre, radius }: Cap): number[] =>
    [...caps.keys()].filter((i) => holds(caps[i], centre, radius + 2 * tolerance))

  caps.forEach((cap, index) => {
    if (cap.radius < 0) return
    const near = meeting(cap)
    const earlier = near.filter((i) => i < index).map((i) => caps[i])
    for (const at of cornersOfCap(cap, earlier, tolerance)) offer(at, near, () => space.permits(at))
  })
  for (const run of space.border) {
    const near = meeting(run.around)
    const nearCaps = near.map((i) => caps[i])
    for (const arc of near.length > 0 ? run.arcs() : [])
      for (const at of cutsOfArc(arc, nearCaps, tolerance)) offer(at, near, () => true)
  }
  const all = [...offers.values()]
  return { positions: all.map(({ at }) => ruler.positionOn(at)), sets: all.map(({ set }) => set) }
}
