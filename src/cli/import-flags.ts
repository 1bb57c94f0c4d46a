/** The flags that say how files are read: FILE's own, and those of each file that a flag adds. */
import {
  AMOUNT_ROLES,
  AREA_USES,
  BY_NAME,
  BY_ORDER,
  COLUMN_ROLES,
  DISTANCE_UNITS,
  type ImportOptions,
  type Offer,
  type Setting,
} from '../formats/import/options'
import type { Flags, Given } from './command'

/** Any file can have these. Those of an added file begin with its flag: --candidates-crs. */
const FILE_SETTINGS: Flags = {
  x: ['COLUMN', 'The column of x or easting'],
  y: ['COLUMN', 'The column of y or northing'],
  lon: ['COLUMN', 'The column of longitude'],
  lat: ['COLUMN', 'The column of latitude'],
  position: ['COLUMN', 'One column with both coordinates, or with WKT'],
  name: ['COLUMN', 'The column of names, or "none"'],
  sheet: ['NAME', 'The sheet, the layer, the KML folder, or the file in an archive'],
  layer: ['NAME', 'The same as --sheet'],
  encoding: ['NAME', 'Such as utf-8, windows-1252 or shift_jis'],
  decimal: ['MARK', 'The decimal mark: . or ,'],
  crs: ['SYSTEM', 'An EPSG or ESRI code, a name, a proj string, or "grid"'],
  polygons: ['USE', `What its polygons are: ${AREA_USES.join(', ')}`],
}

/** The flags for one added file's settings. They have no lines of their own in the help. */
export function settingFlags(file: string, settings = Object.keys(FILE_SETTINGS)): Flags {
  return Object.fromEntries(
    settings.map((name) => [`${file}-${name}`, [FILE_SETTINGS[name][0], '']]),
  )
}

export const READ_AS = {
  demand: { pointsAs: 'demand' },
  candidate: { pointsAs: 'candidate' },
  existing: { pointsAs: 'existing' },
  allowed: { pointsAs: 'none', areasAs: 'allowed' },
  forbidden: { pointsAs: 'none', areasAs: 'forbidden' },
} satisfies Record<string, ImportOptions>

/** By their flags, in the order in which they are added. */
export const ADDED_LAYERS = {
  candidates: READ_AS.candidate,
  existing: READ_AS.existing,
  allowed: READ_AS.allowed,
  forbidden: READ_AS.forbidden,
}

export const IMPORT_FLAGS: Flags = {
  ...FILE_SETTINGS,
  weight: ['COLUMN', 'The column of weights, or "none"'],
  offset: ['COLUMN', 'The column of offsets, or "none"'],
  limit: ['COLUMN', 'The column of distance limits, or "none"'],
  load: ['COLUMN', "The points' column of loads, where that is not the weight"],
  capacity: [
    'COLUMN',
    "The sites' column of capacities; or --candidates-capacity, --existing-capacity",
  ],
  'opening-cost': ['COLUMN', "The candidates' column of opening costs, for --objective total"],
  role: [
    'COLUMN',
    "The sites' column of roles, such as FacilityType; or --candidates-role, --existing-role",
  ],
  'candidates-role': ['COLUMN', ''],
  'existing-role': ['COLUMN', ''],
  'candidates-capacity': ['COLUMN', ''],
  'candidates-opening-cost': ['COLUMN', ''],
  'existing-capacity': ['COLUMN', ''],
  as: ['KIND', 'What FILE holds: demand, candidate, existing, allowed or forbidden'],
  candidates: ['FILE', 'Add candidate sites. Its settings are --candidates-crs, -name and so on'],
  existing: ['FILE', 'Add existing facilities, with --existing-crs and so on'],
  allowed: ['FILE', 'Add allowed areas, with --allowed-layer and so on'],
  forbidden: ['FILE', 'Add forbidden areas, with --forbidden-layer and so on'],
  'skip-broken-areas': ['', 'Go on without the zones that cannot be repaired'],
  'skip-no-data': ['', 'Leave out the rows that hold a code for "no data", such as -1 or -9999'],
  distances: ['FILE', 'Use a table of distances, with --distances-sheet, -encoding and -decimal'],
  'distance-column': ['NAME', "That table's column of distances"],
  'distance-unit': ['UNIT', `That table's unit: ${DISTANCE_UNITS.join(', ')}`],
  'distance-points': ['NAME', 'Its column that names the points'],
  'distance-sites': ['NAME', 'Its column that names the sites'],
  'distance-rows': ['KIND', 'What the rows of a matrix are: points or sites'],
  'point-id': ['COLUMN', 'The points\' column that the table refers to, or "name" or "order"'],
  'site-id': ['COLUMN', 'The same for the sites'],
  ...Object.fromEntries(
    Object.keys(ADDED_LAYERS).flatMap((file) => Object.entries(settingFlags(file))),
  ),
  ...settingFlags('distances', ['sheet', 'layer', 'encoding', 'decimal']),
}

/** The flags that are not a file's setting under its own name. */
const SPECIAL_FLAGS: Partial<Record<Setting, string>> = {
  brokenAreas: 'skip-broken-areas',
  noData: 'skip-no-data',
  distance: 'distance-column',
  distanceUnit: 'distance-unit',
  point: 'distance-points',
  site: 'distance-sites',
  rowsAre: 'distance-rows',
  pointKey: 'point-id',
  siteKey: 'site-id',
}

/** `file` is the flag of an added file; without it, the flag is FILE's. */
export function flagFor(setting: Setting, file?: string): string {
  return `--${SPECIAL_FLAGS[setting] ?? (file ? `${file}-${setting}` : setting)}`
}

/** An offer's notice, and the flags that take it. */
export function offerText({ notice, action, options }: Offer, file?: string): string {
  const kind = options.pointsAs === 'none' ? options.areasAs : options.pointsAs
  const flags = [
    ...(kind ? [`--as ${kind}`] : []),
    ...(options.noData ? [flagFor('noData')] : []),
    ...COLUMN_ROLES.flatMap((role) => {
      const heading = options.columns?.[role]
      return heading
        ? `${flagFor(role, file)} ${/^\w+$/.test(heading) ? heading : `"${heading}"`}`
        : []
    }),
  ]
  return `${notice} ${action} with ${flags.join(' ')}.`
}

function ownSettings(given: Given, prefix: string): ImportOptions {
  const text = (name: string): string | undefined => given.text(prefix + name)
  const column = (name: string): string | undefined => text(name)?.replace(/^none$/, '')
  const areasAs = given.choice(`${prefix}polygons`, AREA_USES)
  return {
    columns: {
      x: column('x') ?? column('lon'),
      y: column('y') ?? column('lat'),
      position: column('position'),
      name: column('name'),
      weight: column('weight'),
      offset: column('offset'),
      limit: column('limit'),
      role: column('role'),
      ...Object.fromEntries(AMOUNT_ROLES.map((role) => [role, column(role)])),
    },
    sheet: text('sheet') ?? text('layer'),
    encoding: text('encoding'),
    decimal: given.choice(`${prefix}decimal`, ['.', ',']),
    crs: text('crs') ?? ((text('lon') ?? text('lat')) === undefined ? undefined : 'EPSG:4326'),
    brokenAreas: given.has('skip-broken-areas') ? 'skip' : undefined,
    noData: given.has('skip-no-data') ? 'skip' : undefined,
    ...(areasAs && { areasAs }),
  }
}

export function mainOptions(given: Given): ImportOptions {
  const kind = given.choice('as', Object.keys(READ_AS) as (keyof typeof READ_AS)[])
  return { ...(kind && READ_AS[kind]), ...ownSettings(given, '') }
}

/** Whose column --role names: FILE's if that holds sites, or else the first added file's that does. */
export function fileWithRoles(given: Given): 'FILE' | 'candidates' | 'existing' | undefined {
  if (/^(candidate|existing)$/i.test(given.text('as') ?? '')) return 'FILE'
  return (['candidates', 'existing'] as const).find((flag) => given.has(flag))
}

/** An added file's own settings, with FILE's to fall back on. */
export function addedOptions(file: string, given: Given): ImportOptions {
  const { columns, encoding, decimal } = ownSettings(given, '')
  const fallback = { columns, encoding, decimal, crs: given.text('crs') }
  const own = ownSettings(given, `${file}-`)
  const role = own.columns?.role ?? (file === fileWithRoles(given) ? columns?.role : undefined)
  return { ...own, columns: { ...own.columns, role }, fallback }
}

export function distanceOptions(given: Given): ImportOptions {
  const key = (flag: string): string | undefined => {
    const text = given.text(flag)
    return text === 'order' ? BY_ORDER : text === 'name' ? BY_NAME : text
  }
  const { sheet, encoding, decimal, fallback } = addedOptions('distances', given)
  return {
    pointsAs: 'distances',
    sheet,
    encoding,
    fallback,
    decimal: decimal ?? fallback?.decimal,
    columns: {
      distance: given.text('distance-column'),
      point: given.text('distance-points'),
      site: given.text('distance-sites'),
    },
    distanceUnit: given.choice('distance-unit', DISTANCE_UNITS),
    rowsAre: given.choice('distance-rows', ['points', 'sites']),
    pointKey: key('point-id'),
    siteKey: key('site-id'),
  }
}
