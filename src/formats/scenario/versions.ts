/**
 * Each version gave a meaning to fields that an older file may carry as unknown ones. They are set aside
 * as such a file is read, under "version1" or "version2", and put back if it is written that way again.
 */
import type { Network, Scenario } from '../../location/model/scenario'
import { InputError } from '../../messages/input-error'
import { isList, isObject, type JsonObject } from '../text/json'
import { isOnlyInVersion2 } from './metric'
import { objectiveToWrite } from './objective'

export const NEWEST_VERSION = 3
export type Version = 1 | 2 | 3

/** The fields that are new after a version, by where in the file they stand. */
interface NewFields {
  readonly scenario: readonly string[]
  readonly parts: Readonly<Record<string, readonly string[]>>
}

const AFTER_VERSION_1: NewFields = {
  scenario: ['network', 'objective', 'onLand'],
  parts: { demand: ['load'], sites: ['capacity', 'cost'] },
}

/** Those of version 3 that Tropisite cannot solve yet. */
const UNSUPPORTED = {
  scenario: ['split'],
  parts: {
    sites: ['keep', 'attraction'],
    place: ['total'],
    objective: ['rate', 'currency', 'fade', 'turnAway', 'decay'],
  },
} satisfies NewFields

const AFTER_VERSION_2: NewFields = {
  scenario: UNSUPPORTED.scenario,
  parts: { ...UNSUPPORTED.parts, network: ['joinCrossings'] },
}

function versionOfFile(version: unknown): Version {
  if (version === 1 || version === 2 || version === 3) return version
  if (typeof version === 'number' && version > NEWEST_VERSION) {
    throw new InputError(
      `This scenario has format version ${version}, from a newer Tropisite. This one reads up to version ${NEWEST_VERSION}.`,
    )
  }
  throw new InputError(`version: expected 1, 2 or 3, not ${JSON.stringify(version) ?? 'nothing'}.`)
}

/** The oldest version that can hold a scenario, so that older releases open whatever they can solve. */
export function versionNeeded(scenario: Scenario): Version {
  const { metric, network, onLand, demand, sites } = scenario
  if (network?.joinCrossings) return 3
  const hasNewTravel = network || onLand || isOnlyInVersion2(metric.kind)
  const hasNewAmounts =
    sites.some(({ capacity, cost }) => (capacity ?? cost) !== undefined) ||
    demand.load.some((load) => load !== Infinity)
  return hasNewTravel || hasNewAmounts || objectiveToWrite(scenario) ? 2 : 1
}

/** A document of any version as the newest one that means the same. */
export function inNewestVersion(document: JsonObject): JsonObject {
  switch (versionOfFile(document.version)) {
    case 1: {
      const { metric } = document
      if (isObject(metric) && isOnlyInVersion2(metric.kind))
        throw new InputError(`metric.kind: "${String(metric.kind)}" needs "version": 2.`)
      const asVersion2 = setAllAside(document, AFTER_VERSION_1, 'version1')
      return setAllAside(asVersion2, AFTER_VERSION_2, 'version2')
    }
    case 2:
      return setAllAside(document, AFTER_VERSION_2, 'version2')
    case 3:
      refuseUnsupported(document)
      return document
  }
}

/** Solving without such a field would answer another question. One that is false asks for nothing. */
function refuseUnsupported(document: JsonObject): void {
  const refuse = (what: string): never => {
    throw new InputError(
      `This scenario uses ${what}, which this Tropisite cannot solve. It needs a newer one.`,
    )
  }
  const check = (item: unknown, names: readonly string[], where: string): void => {
    if (!isObject(item)) return
    if (where === 'objective.' && item.kind === 'market') refuse('the goal "market"')
    if (where.startsWith('sites') && item.role === 'rival') refuse('a site in the role "rival"')
    const name = names.find((each) => item[each] !== undefined && item[each] !== false)
    if (name) refuse(`"${where}${name}"`)
  }
  check(document, UNSUPPORTED.scenario, '')
  for (const [key, names] of Object.entries(UNSUPPORTED.parts)) {
    const part = document[key]
    if (isList(part)) part.forEach((item, index) => check(item, names, `${key}[${index}].`))
    else check(part, names, `${key}.`)
  }
}

function setAllAside(
  document: JsonObject,
  { scenario, parts }: NewFields,
  aside: string,
): JsonObject {
  const result: Record<string, unknown> = { ...setAside(document, scenario, aside) }
  for (const [key, names] of Object.entries(parts)) {
    const inItem = (item: unknown): unknown =>
      isObject(item) ? setAside(item, names, aside) : item
    const part = result[key]
    if (part !== undefined) result[key] = isList(part) ? part.map(inItem) : inItem(part)
  }
  return result
}

function setAside(item: JsonObject, names: readonly string[], aside: string): JsonObject {
  const isNew = (key: string): boolean => key === aside || names.includes(key)
  if (!(aside in item) && !names.some((name) => name in item)) return item
  const entries = Object.entries(item)
  return {
    ...Object.fromEntries(entries.filter(([key]) => !isNew(key))),
    [aside]: Object.fromEntries(entries.filter(([key]) => isNew(key))),
  }
}

/** A site, the scenario's unknown fields or another part, with what was set aside for that version. */
export function inVersion(version: Version, item: object): object {
  const asVersion2 = version <= 2 ? putBack(item, 'version2') : item
  return version === 1 ? putBack(asVersion2, 'version1') : asVersion2
}

/** A point has had no new field since version 2, so a "version2" of its own is left alone. */
export function pointInVersion(version: Version, point: object): object {
  return version === 1 ? putBack(point, 'version1') : point
}

/** An older version has no "joinCrossings", not even one that is false. */
export function networkInVersion(version: Version, network: Network): Network {
  if (version === 3) return network
  const { joinCrossings: _, ...rest } = network
  return inVersion(version, rest)
}

function putBack(item: object, aside: string): object {
  if (!isObject(item) || !isObject(item[aside])) return item
  const { [aside]: fields, ...rest } = item
  return { ...rest, ...(fields as JsonObject) }
}
