/** Mends the polygons that the model would refuse. GDAL is loaded only if there is one. */
import { makeValid } from '../../../gdal/polygons'
import type { Point } from '../../../location/geometry/point'
import type { Space } from '../../../location/model/scenario'
import { zoneFault } from '../../../location/model/validity'
import type { Area } from '../geometries'
import { rolled, unrolled } from './antimeridian'

export interface Fault {
  readonly row: number
  readonly cause: string
}

/** A feature is lost if no part of it has any area. Slivers beside a real part are a repair. */
export async function repair(
  drawn: readonly Area[],
  space: Space,
): Promise<{ areas: Area[]; repaired: Fault[]; lost: Fault[] }> {
  const faultOf = (polygon: Point[][]): string | undefined =>
    zoneFault(space, { kind: 'allowed', polygon })
  const invalid = drawn.flatMap((area) => {
    const cause = faultOf(area.polygon)
    return cause ? { area, row: area.row, cause } : []
  })
  const hasCorners = (ring: Point[]): boolean => ring.length > 3
  const mendable = invalid.map(({ area }) => area).filter(({ polygon }) => hasCorners(polygon[0]))
  const isMap = space.kind === 'map'
  const inputs = mendable.map(({ polygon }) =>
    (isMap ? unrolled(polygon) : polygon).filter(hasCorners),
  )
  const results = await makeValid(inputs)

  const parts = new Map(invalid.map(({ area }): [Area, Point[][][]] => [area, []]))
  mendable.forEach((area, i) => parts.set(area, isMap ? results[i].map(rolled) : results[i]))
  const isStillFaulty = ({ area }: (typeof invalid)[number]): boolean =>
    parts.get(area)!.some(faultOf)
  const beyondRepair = invalid.filter(isStillFaulty)
  for (const { area } of beyondRepair) parts.set(area, [])
  const areas = drawn.flatMap(
    (area) => parts.get(area)?.map((polygon) => ({ row: area.row, polygon })) ?? area,
  )
  const kept = new Set(areas.map(({ row }) => row))
  const lost = new Set([...beyondRepair, ...invalid.filter(({ row }) => !kept.has(row))])
  return { areas, repaired: invalid.filter((fault) => !lost.has(fault)), lost: [...lost] }
}
