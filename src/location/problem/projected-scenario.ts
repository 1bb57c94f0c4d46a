import { InputError } from '../../messages/input-error'
import type { Point } from '../geometry/point'
import { limitsOf } from '../goals/goal-effects'
import { nameOf } from '../model/names'
import type { Scenario } from '../model/scenario'
import { frameOf, type Frame } from '../space/frame'
import { planeOf, type Plane } from '../space/plane'
import type { Position, Travel } from '../travel/travel'
import { travelOf } from '../travel/travel-of'
import type { ProjectedDemand } from './projected-demand'
import { zoningOf, type Zoning } from './zoning'

/** A little over half of the way round the Earth. */
const RIM_METRES = 20_100_000

/** A scenario in the frame: enough to draw it, and to set up a ruler. */
export interface ProjectedScenario {
  readonly scenario: Scenario
  readonly travel: Travel
  readonly plane: Plane
  readonly frame: Frame
  readonly demand: ProjectedDemand
  readonly zoning: Zoning
  readonly existing: readonly Position[]
  readonly candidates: readonly Position[]
}

/** `previous` is from before an edit: what the edit left alone is not projected again. */
export function projectScenario(
  scenario: Scenario,
  previous?: ProjectedScenario,
): ProjectedScenario {
  const travel = travelOf(scenario)
  const [plane, frame] = [planeOf(scenario), travel.frame?.() ?? frameOf()]
  const isAlike =
    previous?.plane.key === plane.key &&
    previous.frame.key === frame.key &&
    previous.travel.measuresInPlane === travel.measuresInPlane
  const alike = isAlike ? previous : undefined
  const { weight, offset } = scenario.demand
  const sameZoning =
    alike?.scenario.zones === scenario.zones && alike.scenario.bands === scenario.bands
  const { existing, candidates } =
    alike?.scenario.sites === scenario.sites ? alike : placeSites(scenario, plane, frame)
  return {
    scenario,
    travel,
    plane,
    frame,
    demand: {
      ...placeDemand(scenario, plane, frame, alike),
      weight,
      offset,
      limit: limitsOf(scenario),
    },
    zoning: sameZoning ? alike.zoning : zoningOf(scenario, plane, frame),
    existing,
    candidates,
  }
}

function placeDemand(
  scenario: Scenario,
  plane: Plane,
  frame: Frame,
  previous?: ProjectedScenario,
): Pick<ProjectedDemand, 'u' | 'v'> {
  const { x, y } = scenario.demand
  if (frame.isIdentity && plane.metresPerUnit === undefined) return { u: x, v: y }
  const old = previous && { ...previous.scenario.demand, ...previous.demand }
  if (old?.x === x && old.y === y) return { u: old.u, v: old.v }
  const [u, v] = [new Float64Array(x.length), new Float64Array(x.length)]
  for (let row = 0; row < x.length; row++) {
    if (old && row < old.x.length && old.x[row] === x[row] && old.y[row] === y[row]) {
      u[row] = old.u[row]
      v[row] = old.v[row]
      continue
    }
    const point = frame.enter(plane.project([x[row], y[row]]))
    if (!Number.isFinite(point[0] + point[1])) {
      // Where distances are not the plane's, a point needs no place in it.
      if (travelOf(scenario).measuresInPlane) throw outsideProjection(scenario, 'demand', row)
      continue
    }
    u[row] = point[0]
    v[row] = point[1]
  }
  return { u, v }
}

function placeSites(
  scenario: Scenario,
  plane: Plane,
  frame: Frame,
): Pick<ProjectedScenario, 'existing' | 'candidates'> {
  const placed = { existing: [] as Position[], candidates: [] as Position[] }
  scenario.sites.forEach(({ at: place, role }, site) => {
    const at = frame.enter(plane.project(place))
    const isInPlane = Number.isFinite(at[0] + at[1])
    if (!isInPlane && travelOf(scenario).measuresInPlane)
      throw outsideProjection(scenario, 'site', site)
    placed[role === 'existing' ? 'existing' : 'candidates'].push({
      at: isInPlane ? at : rimOf(plane),
      site,
    })
  })
  return placed
}

/** Stands in for a place that the plane has none for, such as its centre's antipode. It is outside every zone. */
function rimOf({ metresPerUnit }: Plane): Point {
  return [RIM_METRES / metresPerUnit!, 0]
}

function outsideProjection(scenario: Scenario, kind: 'demand' | 'site', index: number): Error {
  const name = nameOf(scenario, { kind, index })
  return new InputError(`${name} lies outside the area that the projection covers.`)
}
