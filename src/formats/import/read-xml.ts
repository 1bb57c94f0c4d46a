/** KML and GPX. The build of GDAL in use drops a placemark's extended data, so it reads neither. */
import { gpx, kmlWithFolders, type Folder, type Root } from '@tmcw/togeojson'
import { DOMParser, type Document } from '@xmldom/xmldom'
import { InputError } from '../../messages/input-error'
import { plural } from '../../messages/numbers'
import { checkNesting } from '../limits'
import type { ImportReport } from './options'
import { readFeatures } from './read-json'
import { chooseGroup, type Request } from './sheets'
import { isBlank, nameText, withoutColumns, type Table } from './table'
import { elementsNamed, settleGpxCoordinates, settleKmlCoordinates } from './xml-coordinates'

/** How a KML or GPX feature is drawn, which is no data of the analyst's. */
const STYLING =
  /^(style(Url|Hash)|icon(-.*)?|stroke(-.*)?|fill(-.*)?|label-.*|coordinateProperties|_gpxType)$/

/** What a KML file shows without its being a place. */
const DECORATIONS = [
  ['picture', ['GroundOverlay', 'PhotoOverlay', 'ScreenOverlay']],
  ['link', ['NetworkLink']],
] as const

/** A tag, or text in which there are none. */
const MARKUP = /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|<[^!?<>][^<>]*>/g

const OWN_PREFIX =
  /xmlns:([\w.-]+)\s*=\s*["']https?:\/\/(?:www\.)?(?:opengis\.net\/kml|earth\.google\.com\/kml|topografix\.com\/GPX\/1)\//g

export function readXml(raw: string, request: Request, report: ImportReport): Table {
  const [, prefix, root] = /<(?:([\w.-]+):)?(kml|gpx)[\s>]/.exec(raw) ?? []
  if (!root) throw new InputError('This XML is neither KML nor GPX.')
  const text = withoutOwnPrefixes(raw, prefix)
  const table = root === 'kml' ? readKml(text, request, report) : readGpx(text, request, report)
  return withoutColumns(table, (heading) => STYLING.test(heading))
}

/** togeojson knows an element only by its bare name, and XML libraries write <ns0:Placemark>. */
function withoutOwnPrefixes(text: string, ofRoot: string | undefined): string {
  const own = new Set([ofRoot, ...Array.from(text.matchAll(OWN_PREFIX), ([, prefix]) => prefix)])
  return text.replace(MARKUP, (markup) =>
    markup.replace(/^(<\/?)([\w.-]+):(\w+)/, (tag, start: string, prefix: string, name: string) =>
      // Tracks are in a namespace of Google's.
      own.has(prefix) || /^(Multi)?Track$/.test(name) ? start + name : tag,
    ),
  )
}

function readGpx(text: string, { wanted }: Request, report: ImportReport): Table {
  const xml = parseXml(wanted[0] === 'lines' ? text : withWaypoints(text, report))
  settleGpxCoordinates(xml, report)
  return { ...readFeatures(gpx(xml).features, {}), crs: 'EPSG:4326' }
}

function readKml(text: string, request: Request, report: ImportReport): Table {
  const xml = parseXml(withInnerDocumentsAsFolders(text))
  const passedOver = DECORATIONS.flatMap(([noun, tags]) => {
    const elements = tags.flatMap((tag) => Array.from(xml.getElementsByTagName(tag)))
    for (const element of elements) element.parentNode?.removeChild(element)
    return elements.length > 0 ? plural(elements.length, noun) : []
  }).join(' and ')
  settleKmlCoordinates(xml, report)
  keepUnreadNumbers(xml)

  const features: unknown[] = []
  const folders = new Map<string, number[]>()
  const visit = ({ children }: Root | Folder, path: string): void => {
    for (const child of children) {
      if (child.type !== 'folder') {
        features.push(child)
        continue
      }
      const [name, first] = [path + (nameText(child.meta.name) || 'Unnamed'), features.length]
      visit(child, `${name}/`)
      const rows = Array.from({ length: features.length - first }, (_, i) => first + i)
      if (rows.length > 0) folders.set(name, [...(folders.get(name) ?? []), ...rows])
    }
  }
  visit(kmlWithFolders(xml), '')
  if (passedOver && features.length === 0)
    throw new InputError(`The file has no placemarks, only ${passedOver}. Links are not followed.`)
  if (passedOver) report.notices.push(`Only placemarks are read, and not the file’s ${passedOver}.`)
  const table = { ...readFeatures(features, {}), crs: 'EPSG:4326' }
  return chooseGroup(table, folders, 'folder', request, report)
}

/** In a field of numbers, togeojson makes 0 of a blank and NaN of "2,5". They stay a blank and text. */
function keepUnreadNumbers(xml: Document): void {
  const typed = elementsNamed(xml, 'SimpleField').filter((field) =>
    /^(u?int|u?short|float|double)$/.test(field.getAttribute('type') ?? ''),
  )
  const fields = new Set(typed.map((field) => field.getAttribute('name')))
  const asText = new Set<string | null>()
  for (const cell of elementsNamed(xml, 'SimpleData')) {
    const name = cell.getAttribute('name')
    if (!fields.has(name)) continue
    if (isBlank(cell.textContent)) cell.parentNode?.removeChild(cell)
    else if (Number.isNaN(Number(cell.textContent))) asText.add(name)
  }
  for (const field of typed)
    if (asText.has(field.getAttribute('name'))) field.removeAttribute('type')
}

/** GDAL and QGIS write each layer as a document within the document. */
function withInnerDocumentsAsFolders(text: string): string {
  let depth = 0
  return text.replace(/<(\/?)Document(?=[\s>])(?![^<>]*\/>)/g, (tag, slash: string) => {
    const isInner = slash ? --depth > 0 : depth++ > 0
    return isInner ? `<${slash}Folder` : tag
  })
}

/** A GPX file without waypoints offers the points of its routes, or else of its tracks. */
function withWaypoints(text: string, report: ImportReport): string {
  if (/<wpt[\s>]/.test(text)) return text
  const [tag, parent, word] = /<rtept[\s>]/.test(text)
    ? ['rtept', 'rte', 'route']
    : ['trkpt', 'trk', 'track']
  report.notices.push(`The file has no waypoints, so its ${word} points were read.`)
  return text
    .replace(new RegExp(`<(/?)${tag}(?=[\\s>/])`, 'g'), '<$1wpt')
    .replace(new RegExp(`<(/?)${parent}(?=[\\s>/])`, 'g'), '<$1group')
}

function parseXml(text: string): Document {
  let depth = 0
  for (const [tag] of text.matchAll(MARKUP)) {
    if (tag[1] === '/') depth--
    else if (tag[1] !== '!' && !tag.endsWith('/>')) checkNesting(++depth)
  }
  try {
    return new DOMParser({ onError: () => {} }).parseFromString(text.trimStart(), 'text/xml')
  } catch (error) {
    throw new InputError(
      `The XML is damaged: ${error instanceof Error ? error.message.slice(0, 200) : ''}.`,
    )
  }
}
