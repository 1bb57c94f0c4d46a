/** What each line of a layer is as a road: by OpenStreetMap's classes where it has them, and by the chosen columns. */
import type { Point } from '../../location/geometry/point'
import { LINE } from '../../location/travel/network/road-classes'
import {
  BACKWARD,
  BOTH_WAYS,
  FORM,
  FORWARD,
  openToAll,
} from '../../location/travel/network/road-map'
import type { LineFeature, LineLayer } from '../import/read-lines'
import { speedOf, waysIn, type Way } from './layer-columns'
import {
  formOfPlainLine,
  ONE_WAY_TAGS,
  tagSetsOf,
  traitsOfTagSets,
  type ClassColumn,
} from './layer-tags'
import type { Tags } from './osm-access'
import type { RoadTraits } from './osm-tags'

/** The columns that are used. */
export interface LineColumns {
  readonly classes?: ClassColumn
  readonly speeds?: string
  readonly oneWays?: string
}

export interface LayerLine {
  readonly through: readonly Point[]
  readonly heights?: readonly number[]
  /** Above zero on a bridge, and below it in a tunnel. */
  readonly level: number
  readonly traits: RoadTraits
  readonly speed?: number
}

const DIRECTIONS: Readonly<Record<Way, number>> = {
  forward: FORWARD,
  backward: BACKWARD,
  both: BOTH_WAYS,
  closed: 0,
}

/** Beside classes, one-ways come from the tag "oneway" unless another column is chosen. */
export function areWaysTags({ classes, oneWays }: LineColumns): boolean {
  return classes !== undefined && (oneWays === undefined || oneWays === classes.oneWayHeading)
}

/** For each feature, a line for each of its parts; or none, if nobody may use it. */
export function linesOfFeatures(
  { features, space }: LineLayer,
  columns: LineColumns,
): LayerLine[][] {
  const { classes, speeds, oneWays } = columns
  const ways = oneWays === undefined || areWaysTags(columns) ? undefined : waysIn(features, oneWays)
  return features.map((feature, i) => {
    const speed = speeds === undefined ? undefined : speedOf(feature, speeds, space)
    const tagSets = classes && tagSetsOf(feature.attributes, classes)
    const traits = tagSets
      ? classedTraits(feature, tagSets, ways?.[i])
      : plainTraits(feature, ways?.[i])
    if (!traits) return []
    const level = levelOf(traits, tagSets?.[0])
    const isLimit = classes !== undefined && speeds?.toLowerCase() === 'maxspeed'
    const own = isLimit ? { ...traits, form: traits.form | FORM.speedOfCars } : traits
    return feature.parts.map((through, part) => ({
      through,
      heights: feature.heights[part],
      level,
      traits: own,
      speed,
    }))
  })
}

function plainTraits({ attributes }: LineFeature, way: Way = 'both'): RoadTraits | undefined {
  if (way === 'closed') return undefined
  const open = openToAll(DIRECTIONS[way])
  return { roadClass: LINE, open, form: formOfPlainLine(attributes), speedLimit: NaN, hours: NaN }
}

function classedTraits(
  { attributes }: LineFeature,
  tagSets: readonly Tags[],
  way?: Way,
): RoadTraits | undefined {
  const chosen = way ? tagSets.map((tags) => ({ ...tags, ...ONE_WAY_TAGS[way] })) : tagSets
  return traitsOfTagSets(chosen, attributes)
}

/** The tags are asked too, as a merged line with a bridge in it is no bridge as a whole. */
function levelOf({ form }: RoadTraits, { layer, bridge = 'no' }: Tags = {}): number {
  if (Number(layer)) return Number(layer)
  if (form & FORM.tunnel) return -1
  return form & FORM.bridge || bridge !== 'no' ? 1 : 0
}
