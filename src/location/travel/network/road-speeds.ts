/** How fast one goes on a map's roads, in km/h. docs/travel.md states the model. */
import type { NetworkMetric } from '../../model/scenario'
import { FERRY, LINE, RESIDENTIAL, ROAD_CLASSES, usualSpeed } from './road-classes'
import { FORM, type RoadMap } from './road-map'

/** No sign makes a car faster than this. */
const TOP_SPEED = 130
const ON_ROUNDABOUT_OR_GRAVEL = 30
const SHARE_ON_RAMP = 0.5

export interface RoadSpeed {
  readonly speed: number
  /** Whether junctions add their delay. A speed that the analyst or the file gives includes them. */
  readonly isBetweenJunctions: boolean
}

export function speedOnRoad(roads: RoadMap, road: number, metric: NetworkMetric): RoadSpeed {
  const { mode } = metric
  const overall = (speed: number): RoadSpeed => ({ speed, isBetweenJunctions: false })
  const [classIndex, form, own] = [roads.roadClass[road], roads.form[road], roads.speed[road]]
  if (!Number.isNaN(own) && (mode === 'car' || !(form & FORM.speedOfCars))) return overall(own)

  const roadClass = ROAD_CLASSES[classIndex]
  const speedLimit = roads.speedLimit[road] || Infinity
  const chosen = metric.speeds?.[mode]?.[roadClass]
  if (chosen !== undefined) return overall(Math.min(chosen, speedLimit))
  // A speed that was chosen for a layer's lines holds for all of them, with classes or without.
  const ofLines = roads.source === 'classed layer' ? metric.speeds?.[mode]?.line : undefined
  if (ofLines !== undefined) return overall(ofLines)

  const usual = usualSpeed(roadClass, mode)
  if (mode === 'bike' && form & FORM.dismount && classIndex !== FERRY)
    return overall(Math.min(usual, usualSpeed(roadClass, 'foot')))
  if (mode !== 'car' || classIndex === FERRY || classIndex === LINE)
    return overall(Math.min(usual, speedLimit))

  const goesBySign = classIndex <= RESIDENTIAL && speedLimit < Infinity
  let speed = Math.min(speedLimit, goesBySign ? TOP_SPEED : usual)
  if (form & FORM.ramp) speed = Math.min(speed, SHARE_ON_RAMP * usual)
  if (form & (FORM.roundabout | FORM.unpaved)) speed = Math.min(speed, ON_ROUNDABOUT_OR_GRAVEL)
  return { speed, isBetweenJunctions: true }
}

/** On the straight leg to the network. */
export function speedOffRoad({ mode, speeds }: NetworkMetric): number {
  return speeds?.[mode]?.['off-road'] ?? usualSpeed('off-road', mode)
}
