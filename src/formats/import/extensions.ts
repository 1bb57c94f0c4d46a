/** In the order in which an archive's members are preferred. */
export const DATA_EXTENSIONS = ['shp', 'kml', 'gpx', 'geojson', 'json', 'csv', 'tsv', 'txt']
export const IMPORT_EXTENSIONS = [...DATA_EXTENSIONS, 'xlsx', 'kmz', 'zip', 'tsp']

/** The files that go with a .shp, in the order: attributes, coordinate system, code page. */
export const SIDE_EXTENSIONS = ['dbf', 'prj', 'cpg']

export function extensionOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? ''
}
