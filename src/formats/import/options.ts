/** What an import is given, and what it hands back. */
import { z } from 'zod'
import type { Demand } from '../../location/model/demand'
import type { MatrixMetric, Site, Space, Zone } from '../../location/model/scenario'
import { InputError } from '../../messages/input-error'
import type { Headings } from './imported-headings'

export interface SourceFile {
  readonly name: string
  readonly bytes: Uint8Array
}

/** These are never guessed, as they change the question: a file that has such a column may not mean it. */
export const AMOUNT_ROLES = ['load', 'capacity', 'opening-cost'] as const
export type AmountRole = (typeof AMOUNT_ROLES)[number]

export const COLUMN_ROLES = [
  'x',
  'y',
  'position',
  'name',
  'weight',
  'offset',
  'limit',
  ...AMOUNT_ROLES,
  'role',
] as const
export type ColumnRole = (typeof COLUMN_ROLES)[number]

export const DISTANCE_ROLES = ['point', 'site', 'distance'] as const
export type DistanceRole = (typeof DISTANCE_ROLES)[number]

export const DISTANCE_UNITS = ['m', 'km', 'mi', 'ft', 's', 'min', 'h'] as const
export type DistanceUnit = (typeof DISTANCE_UNITS)[number]

/** `points`: each polygon stands for a point inside it, which is read as `pointsAs` says. */
export const AREA_USES = ['allowed', 'forbidden', 'points', 'none'] as const

/** The keys that every scenario has, besides the columns that came with its points or sites. */
export const BY_NAME = '(name)'
export const BY_ORDER = '(order)'

const spelling = z.object({
  /**
   * A column's heading for each role, or "" for none. `position` holds both coordinates, and `role`
   * says whether a site exists or is a candidate.
   */
  columns: z.partialRecord(z.enum([...COLUMN_ROLES, ...DISTANCE_ROLES]), z.string()).optional(),
  encoding: z.string().optional(),
  decimal: z.enum(['.', ',']).optional(),
  /** "grid", an EPSG or ESRI code, a system's name, a proj string or well-known text. */
  crs: z.string().optional(),
})

/** Whatever is left out is guessed. */
export const importOptions = spelling.extend({
  /** A sheet of a workbook, a layer, a KML folder, or a file in an archive. */
  sheet: z.string().optional(),
  pointsAs: z.enum(['demand', 'candidate', 'existing', 'distances', 'none']).optional(),
  areasAs: z.enum(AREA_USES).optional(),
  /** Whether to go on without a zone that cannot be repaired. */
  brokenAreas: z.enum(['stop', 'skip']).optional(),
  /** Whether to leave out the rows that hold a code for "no data", such as −1. */
  noData: z.enum(['keep', 'skip']).optional(),
  distanceUnit: z.enum(DISTANCE_UNITS).optional(),
  /** What the rows of a matrix of distances stand for. */
  rowsAre: z.enum(['points', 'sites']).optional(),
  /** What a table of distances calls the points and the sites by. */
  pointKey: z.string().optional(),
  siteKey: z.string().optional(),
  /** Whether pairs that a table lacks keep the distances that the scenario has. By default they do not. */
  missingPairs: z.enum(['keep', 'drop']).optional(),
  /** Another file's settings, which serve where this one does not speak for itself. */
  fallback: spelling.optional(),
})

export type ImportOptions = z.infer<typeof importOptions>

/** An option, or a column's role. */
export type Setting =
  Exclude<keyof ImportOptions, 'columns' | 'fallback'> | ColumnRole | DistanceRole

/** What a file adds to a scenario. */
export interface Layer {
  readonly space: Space
  readonly demand: Demand
  readonly zones: readonly Zone[]
  readonly sites: readonly Site[]
  readonly metric?: MatrixMetric
  /** Where it brings demand. */
  readonly headings?: Headings
}

/** A notice with a way to act on it. Nothing is done until the analyst takes the offer. */
export interface Offer {
  readonly notice: string
  /** As on a button: "Leave them out". */
  readonly action: string
  /** What taking it adds to the options. */
  readonly options: ImportOptions
}

/** Filled in as the import goes, so that a refusal still shows what was understood. */
export class ImportReport {
  /** The options in force, guessed or given. */
  readonly settings: ImportOptions = {}
  /** Guesses that change the answer, and other things worth knowing. */
  readonly notices: string[] = []
  readonly offers: Offer[] = []
  /** One entry for each row left out: its line and the cause. */
  readonly leftOut: string[] = []
  sheets: readonly string[] = []
  header: readonly string[] = []
  firstRows: readonly (readonly string[])[] = []
  hasGeometry = false
  hasPoints = false
  /** Also true of closed lines, which can be read as areas. */
  hasAreas = false
  /** The layer has lines, and neither points nor polygons. */
  onlyLines = false
  /** The coordinates could be placed only by `fallback.crs`. */
  neededFallback = false
  /** What the coordinate system in force is called. */
  crsName?: string
  /** For a table of distances: its form, and what it could call the points and the sites by. */
  distances?: { form?: 'list' | 'matrix'; pointKeys: string[]; siteKeys: string[] }
  /** Where the scenario has a table already: how many of its distances stay, and that in words. */
  earlierTable?: { kept: number; text: string }
  /** After a refusal: the settings that can settle it. */
  open: readonly Setting[] = []

  constructor(readonly onProgress: (share: number) => void = () => {}) {}

  /** The refusal to throw where the analyst has to choose. */
  ask(settings: readonly Setting[], message: string): InputError {
    this.open = settings
    return new InputError(message)
  }
}
