/** OpenStreetMap's tags as a layer's columns hold them: Geofabrik's, osmnx's, Overpass's and GDAL's. */
import { sumOf } from '../../location/model/goal'
import type { Properties } from '../../location/model/scenario'
import { BOTH_WAYS, FORM, openToAll } from '../../location/travel/network/road-map'
import type { LineLayer } from '../import/read-lines'
import { cellText } from '../import/table'
import { valuesIn, wayMeanings, type Way } from './layer-columns'
import { directionsIn, type Tags } from './osm-access'
import { isKnownHighway, TAGS_READ, traitsOfWay, type RoadTraits } from './osm-tags'

/** By a heading in lower case. A shapefile cuts its headings to ten letters, and has no colons in them. */
const KEYS: ReadonlyMap<string, string> = new Map([
  ...[...TAGS_READ].flatMap((key) => [
    [key, key] as const,
    [key.replaceAll(':', '_'), key] as const,
  ]),
  ['motor_vehi', 'motor_vehicle'],
  ['oneway_bic', 'oneway:bicycle'],
  ['fclass', 'highway'],
  ['layer', 'layer'],
])

/** GDAL keeps the tags that have no column in "other_tags", as "key"=>"value". */
const OTHER_TAG = /"([^"]+)"=>"((?:[^"\\]|\\.)*)"/g

export const ONE_WAY_TAGS: Readonly<Record<Way, Tags>> = {
  forward: { oneway: 'yes' },
  backward: { oneway: '-1' },
  both: { oneway: 'no' },
  closed: { impassable: 'yes' },
}

export interface ClassColumn {
  readonly heading: string
  /** That of the tag "oneway"; empty if there is none. */
  readonly oneWayHeading: string
  /** What the values under "oneway" mean: "F" and "T" can be Geofabrik's "from" and "to", or false and true. */
  readonly ways: ReadonlyMap<string, Way>
}

/** Whether a column is read as a tag, in a layer that has classes. */
export function isTagHeading(heading: string): boolean {
  return KEYS.has(heading.toLowerCase())
}

export function isClassHeading(heading: string): boolean {
  return KEYS.get(heading.toLowerCase()) === 'highway'
}

/** The column in which most values are OpenStreetMap's classes of road, if there is one. */
export function classColumnOf({ header, features }: LineLayer): ClassColumn | undefined {
  const heading = header.find((each) => {
    if (!isClassHeading(each)) return false
    return areClasses(features.flatMap(({ attributes }) => valuesIn(attributes[each])))
  })
  if (heading === undefined) return undefined
  const oneWayHeading = header.find((each) => each.toLowerCase() === 'oneway') ?? ''
  const ways = wayMeanings(features, oneWayHeading, heading.toLowerCase() === 'fclass')
  return { heading, oneWayHeading, ways }
}

/**
 * A town's own "FCLASS" can have "Residential" beside "Arterial". OpenStreetMap writes in lower case,
 * so values with capitals are its classes only if all of them are.
 */
function areClasses(values: readonly string[]): boolean {
  const known = values.filter(isKnownClass)
  if (known.length === values.length) return values.length > 0
  return 2 * known.filter((value) => value === value.toLowerCase()).length > values.length
}

export function isKnownClass(value: string): boolean {
  return isKnownHighway(classTags(value).highway!)
}

/** Whether it is a class that some mode may not use, as a footway or a motorway is. */
export function isRestrictedClass(value: string): boolean {
  return isKnownClass(value) && traitsOfWay(classTags(value))?.open !== openToAll(BOTH_WAYS)
}

export function isKnownWay(value: string, { ways }: ClassColumn): boolean {
  return ways.has(value.toLowerCase()) || directionsIn(tagValue('oneway', value)) !== undefined
}

/** A feature's tags. Where its cells hold lists, there is a set for each of the ways that it was merged from. */
export function tagSetsOf(attributes: Properties, classes: ClassColumn): Tags[] {
  const lists = new Map<string, string[]>()
  for (const [, key, value] of cellText(attributes.other_tags).matchAll(OTHER_TAG))
    if (KEYS.has(key)) lists.set(key, [value])
  for (const heading in attributes) {
    const key = KEYS.get(heading.toLowerCase())
    if (!key || (key === 'highway' && heading !== classes.heading)) continue
    const values = valuesIn(attributes[heading])
    if (values.length > 0) lists.set(key, values)
  }
  const count = Math.max(1, ...[...lists.values()].map(({ length }) => length))
  return Array.from({ length: count }, (_, i) => {
    const tags: Record<string, string | undefined> = {}
    for (const [key, values] of lists) {
      const value = values[i] ?? values[0]
      const way = key === 'oneway' && classes.ways.get(value.toLowerCase())
      if (way) Object.assign(tags, ONE_WAY_TAGS[way])
      else if (key === 'highway') Object.assign(tags, classTags(value))
      else tags[key] = tagValue(key, value)
    }
    return tags
  })
}

/** Geofabrik has "track_grade3" for a track of that type, and "unknown" for "road". */
function classTags(value: string): Tags {
  const highway = value.toLowerCase()
  const grade = /^track_(grade\d)$/.exec(highway)?.[1]
  if (grade) return { highway: 'track', tracktype: grade }
  return { highway: highway === 'unknown' ? 'road' : highway }
}

const NUMERIC_KEYS = /^(max|duration|layer)/

function tagValue(key: string, text: string): string {
  const value = text.toLowerCase()
  if (NUMERIC_KEYS.test(key)) return text
  if (/^(t|true|y|1|1\.0)$/.test(value)) return 'yes'
  return /^(f|false|n|0|0\.0)$/.test(value) ? 'no' : value
}

/** A merged line is open where all its ways are, and is of the least of their classes. */
export function traitsOfTagSets(
  tagSets: readonly Tags[],
  attributes: Properties,
): RoadTraits | undefined {
  const ways = tagSets.map(traitsOfWay)
  if (!ways.every((way) => way !== undefined)) return undefined
  const open = ways.reduce((bits, way) => bits & way.open, ways[0].open)
  if (open === 0) return undefined
  const limits = ways.map(({ speedLimit }) => speedLimit).filter((speedLimit) => speedLimit > 0)
  const form = ways.reduce((bits, way) => bits | way.form, 0)
  // osmnx calls a whole line a bridge if any of its ways is one, though most of it is on the ground.
  const isMerged = valuesIn(attributes.osmid).length > 1
  return {
    roadClass: Math.max(...ways.map(({ roadClass }) => roadClass)),
    open,
    form: isMerged ? form & ~FORM.bridge : form,
    speedLimit: sumOf(limits) / limits.length,
    hours: ways[0].hours,
  }
}

/** Any layer can mark its bridges and tunnels, with a yes in a column of that name. */
export function formOfPlainLine(attributes: Properties): number {
  let form = 0
  for (const heading in attributes) {
    const key = heading.toLowerCase()
    if (key !== 'bridge' && key !== 'tunnel') continue
    if (tagValue(key, cellText(attributes[heading]).trim()) === 'yes') form |= FORM[key]
  }
  return form
}
