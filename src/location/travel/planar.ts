import { formatNumber } from '../../messages/numbers'
import type { PlaneMetric, Scenario } from '../model/scenario'
import { frameOf, normOf } from '../space/frame'
import { atSteadySpeed } from './steady-speed'
import type { Ruler, Setting, Travel } from './travel'

export const PLANAR_NAMES: Readonly<Record<PlaneMetric['kind'], string>> = {
  chebyshev: 'Chebyshev (crane)',
  rectilinear: 'Rectilinear (streets)',
  euclidean: 'Straight line',
}

const MANNERS = {
  chebyshev: 'by Chebyshev distance',
  rectilinear: 'by rectilinear distance',
  euclidean: 'in a straight line',
}

const AXIS_NAMES = {
  grid: [' along x', ' along y'],
  map: [' from east to west', ' from north to south'],
  turned: [' along the first travel axis', ' along the second travel axis'],
} as const

/** Chebyshev, rectilinear or straight-line distance along two axes, each with its speed. */
export function planarTravel({ space }: Scenario, metric: PlaneMetric): Travel {
  const { kind, rotation } = metric
  const timed = atSteadySpeed(space, metric)
  return {
    ...timed,
    name: PLANAR_NAMES[kind],
    manner: MANNERS[kind],
    details: [
      ...(rotation === 0 ? [] : [`axes turned ${formatNumber(rotation)}°`]),
      ...timed.details,
    ],
    alongAxes:
      kind === 'chebyshev' ? AXIS_NAMES[rotation === 0 ? space.kind : 'turned'] : undefined,
    hasFreeSites: true,
    mayLackRoutes: false,
    measuresInPlane: true,
    frame: () => frameOf(metric),
    turnedTo: (turn) => ({ ...metric, rotation: turn }),
    rulerFor: planarRuler,
  }
}

function planarRuler({ plane, frame, demand: { u, v } }: Setting): Ruler {
  const { norm } = frame
  return {
    distance: (row, { at }) => normOf(norm, at[0] - u[row], at[1] - v[row]),
    separation: (first, second) => normOf(norm, u[first] - u[second], v[first] - v[second]),
    positionAt(place) {
      const at = frame.enter(plane.project(place))
      return Number.isFinite(at[0] + at[1]) ? { at } : undefined
    },
  }
}
