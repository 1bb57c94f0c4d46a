/** Tells a file's kind from its content, and reads it into a table. */
import { InputError } from '../../messages/input-error'
import { checkSize } from '../limits'
import { decodeText, type Decoded } from '../text/decode'
import { withoutFence } from '../text/json'
import { extensionOf, IMPORT_EXTENSIONS } from './extensions'
import type { ImportReport, SourceFile } from './options'
import { isArchive, listArchive, unpackArchive } from './read-archive'
import { readDelimited } from './read-delimited'
import { readDrawing } from './read-drawing'
import { readGeodatabase, readGeoPackage, readWithGdal } from './read-gis'
import { readJsonText } from './read-json'
import { readMember } from './read-member'
import { readDbaseTable, readShapefile } from './read-shapefile'
import { readTsplib } from './read-tsplib'
import type { Request } from './sheets'
import { cellText, type Table } from './table'

/** The member of a zip file that makes it an Excel or OpenDocument workbook. */
const WORKBOOK_PART = /^(xl\/workbook.*\.(xml|bin)|content\.xml)$/

const PREVIEW_ROWS = 6

/** The first file is the one to read, and the others may be its side files. */
export async function readTable(
  files: readonly SourceFile[],
  request: Request,
  report: ImportReport,
): Promise<Table> {
  const table = await readUnpacked(files, request, report)
  report.header = table.header
  report.hasGeometry = table.geometries !== undefined
  report.firstRows = Array.from({ length: Math.min(PREVIEW_ROWS, table.length) }, (_, row) =>
    table.columns.map((cells) => cellText(cells[row]).slice(0, 80)),
  )
  // The one row of a bare matrix has been taken for its heading.
  if (table.length === 0 && request.pointsAs !== 'distances')
    throw new InputError('The file has no rows of data.')
  return table
}

async function readUnpacked(
  files: readonly SourceFile[],
  request: Request,
  report: ImportReport,
): Promise<Table> {
  const [file] = files
  for (const { name, bytes } of files) checkSize(name, bytes.length)
  if (extensionOf(file.name) === 'gdb') return readFile(file, files, request, report)
  if (file.bytes.length === 0) throw new InputError('The file is empty.')
  if (!isArchive(file.bytes) || isWorkbook(file.bytes))
    return readFile(file, files, request, report)
  const members = unpackArchive(file.bytes)
  return readMember(members, request, report, (member, inner) =>
    readFile(member, members, inner, report),
  )
}

function isWorkbook(bytes: Uint8Array): boolean {
  if (isArchive(bytes)) return listArchive(bytes).some((name) => WORKBOOK_PART.test(name))
  return bytes[0] === 0xd0 && bytes[1] === 0xcf
}

async function readFile(
  file: SourceFile,
  files: readonly SourceFile[],
  request: Request,
  report: ImportReport,
): Promise<Table> {
  const extension = extensionOf(file.name)
  const head = String.fromCharCode(...file.bytes.subarray(0, 200))
  if (extension === 'shp') return readShapefile(file, files, request, report)
  if (extension === 'dbf' && request.pointsAs === 'distances')
    return readDbaseTable(file, files, request, report)
  if (/^(dbf|shx|prj|cpg)$/.test(extension))
    throw new InputError('This is a side file of a shapefile. Open the .shp file.')
  if (extension === 'gdb') return readGeodatabase(file, files, request, report)
  if (extension === 'dxf') return readDrawing(file, files, request, report)
  if (head.startsWith('SQLite format 3')) return readGeoPackage(file, files, request, report)
  if (/^fgb.fgb/s.test(head)) return readWithGdal('FlatGeobuf', file.bytes, request, report)
  if (isWorkbook(file.bytes))
    return (await import('./read-workbook')).readWorkbook(file.bytes, request, report)

  const declared = /^<\?xml[^>]*encoding=["'](?!utf-16)([\w-]+)/i.exec(head)?.[1]
  const { text, encoding, notice } = decode(file.bytes, declared, request, report)
  const start = withoutFence(text.slice(0, 4096)).replaceAll('\x1e', '').trimStart()
  if ((start.match(/[^\P{Cc}\s]/gu)?.length ?? 0) > Math.max(4, start.length / 16)) {
    throw new InputError(
      `This is no text file, and no kind of file that Tropisite reads (${IMPORT_EXTENSIONS.join(', ')}).`,
    )
  }
  report.settings.encoding = encoding
  if (notice) report.notices.push(notice)

  if (/^(kml|gpx)$/.test(extension) || /^<(\?xml|!--|([\w.-]+:)?(kml|gpx))/.test(start))
    return (await import('./read-xml')).readXml(text, request, report)
  if (/json[ls]?$/.test(extension) || /^(\{\s*"|\[\s*[[{])/.test(start))
    return readJsonText(text, request, report)
  return (extension === 'tsp' ? readTsplib : readDelimited)(text, request, report)
}

function decode(
  bytes: Uint8Array,
  declared: string | undefined,
  { encoding, fallback }: Request,
  report: ImportReport,
): Decoded {
  try {
    return decodeText(bytes, encoding ?? declared, fallback?.encoding)
  } catch (error) {
    throw error instanceof InputError ? report.ask(['encoding'], error.message) : error
  }
}
