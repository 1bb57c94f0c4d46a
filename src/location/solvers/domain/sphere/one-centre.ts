import { angleBetween, type Vector } from '../../../geometry/sphere'
import type { FewPoints, PointCosts } from '../../one-centre/row-generation'
import { capsAt, commonPlaces, type SphereSpace } from './sphere-space'

/** The best place for a few points: the least level at which their caps meet, by bisection. */
export function fewOnSphere(space: SphereSpace, pointCosts: PointCosts): FewPoints {
  const { ruler } = space
  const rows: number[] = []
  const costAtPlace = (at: Vector): number =>
    Math.max(
      ...rows.map((row) =>
        pointCosts.costOf(row, ruler.perRadian * angleBetween(ruler.points[row], at)),
      ),
    )

  const bestIn = (among: SphereSpace): Vector | undefined => {
    const placeAt = (level: number): Vector | undefined => {
      const [first] = commonPlaces(among, ...capsAt(among, pointCosts, rows, level))
      return first
    }
    let low = Math.max(...rows.map((row) => pointCosts.costOf(row, 0)))
    let best = placeAt(low) ?? placeAt(Infinity)
    let high = best ? costAtPlace(best) : low
    for (let level = (low + high) / 2; low < level && level < high; level = (low + high) / 2) {
      const found = placeAt(level)
      if (found) [best, high] = [found, Math.min(level, costAtPlace(found))]
      else low = level
    }
    return best
  }

  return {
    add: (row) => void rows.push(row),
    best() {
      const free = bestIn({ ...space, border: [], permits: () => true })
      const best = !free || space.permits(free) ? free : bestIn(space)
      return best && ruler.positionOn(best)
    },
  }
}
