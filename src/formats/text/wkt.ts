import { plainText } from './numbers'

const TYPES = ['Point', 'MultiPoint', 'LineString', 'MultiLineString', 'Polygon', 'MultiPolygon']
const TAGGED =
  /^(?:SRID=(\d+);)?\s*((?:MULTI)?(?:POINT|LINESTRING|POLYGON))\s*(ZM|Z|M)?\s*(\(.*)$/is
const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`
const POSITION = new RegExp(
  String.raw`(${NUMBER})\s+(${NUMBER})(?:\s+(${NUMBER}))?(?:\s+${NUMBER})?`,
  'gi',
)

/** Well-known text as a GeoJSON geometry, whose coordinates the caller still has to check. */
export function parseWkt(
  cell: unknown,
): { type: string; coordinates: unknown; srid?: string } | undefined {
  const [, srid, tag, extra = '', body] =
    (typeof cell === 'string' && TAGGED.exec(plainText(cell))) || []
  const type = TYPES.find((name) => name.toUpperCase() === tag?.toUpperCase())
  if (!type || /\({5}|\d{40}/.test(body)) return undefined
  // A line keeps its heights. After a lone M, the third number is a measure.
  const hasHeights = type.endsWith('LineString') && extra.toUpperCase() !== 'M'
  const json = body
    .replace(
      POSITION,
      (_, x: string, y: string, z?: string) =>
        `[${Number(x)},${Number(y)}${hasHeights && z ? `,${Number(z)}` : ''}]`,
    )
    .replaceAll('(', '[')
    .replaceAll(')', ']')
  try {
    const list = JSON.parse(json) as unknown[][]
    if (type === 'Point') return { type, coordinates: list[0], srid }
    // A MULTIPOINT's members may or may not have brackets of their own.
    return { type, coordinates: type === 'MultiPoint' ? list.map((p) => p.flat()) : list, srid }
  } catch {
    return undefined
  }
}
