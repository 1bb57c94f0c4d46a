import { describe, expect, test } from 'vitest'
import { read } from '../support/imports'

const ZONES = { pointsAs: 'none', areasAs: 'forbidden' }
const kml = (...bodies) =>
  `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${bodies.map((body) => `<Placemark>${body}</Placemark>`).join('')}</Document></kml>`
const point = (text) => `<Point><coordinates>${text}</coordinates></Point>`
const polygon = (text) =>
  `<Polygon><outerBoundaryIs><LinearRing><coordinates>${text}</coordinates></LinearRing></outerBoundaryIs></Polygon>`
const places = ({ rows }) => rows.map(([, x, y]) => [x, y])
const prefixed = (xml, prefix) =>
  xml.replace(/<(\/?)(?=\w)/g, `<$1${prefix}:`).replace('xmlns=', `xmlns:${prefix}=`)

describe('decimal commas', () => {
  test.each([
    '-19,45,50,06',
    '-19,45,50,06,0',
    '-19,45,50,06,212,5',
    '-19,45,50,06,0.0',
    '-19,45, 50,06',
    '-19,45 50,06',
    '-19,45;50,06',
    '-19,45,+50,06',
  ])('in the KML point %s are read, and announced', async (text) => {
    const layer = await read(kml(point(text)))
    expect(places(layer)).toEqual([[-19.45, 50.06]])
    expect(layer.notices).toMatch(/decimal commas.*-19\.45, 50\.06/)
  })

  test('may be missing from a whole number, where that leaves one reading', async () => {
    const texts = ['19,451,50,061,0', '19,50,061,0', '19,451,50,0', '19.5,50.5,0']
    expect(places(await read(kml(...texts.map(point))))).toEqual([
      [19.451, 50.061],
      [19, 50.061],
      [19.451, 50],
      [19.5, 50.5],
    ])
  })

  test('are refused where they leave two', async () => {
    await expect(read(kml(point('19,45,50,06'), point('19,45,50')))).rejects.toThrow(
      /decimal commas, and "19,45,50" could be 19.45, 50 or 19, 45.50/,
    )
  })

  test('are not seen in whole degrees with a height', async () => {
    const layer = await read(kml(point('19,45,50')))
    expect([places(layer), layer.notices]).toEqual([[[19, 45]], ''])
  })

  test('are read in GPX', async () => {
    const layer = await read('<gpx><wpt lat="50,06" lon="-19,45"/></gpx>')
    expect(places(layer)).toEqual([[-19.45, 50.06]])
    expect(layer.notices).toMatch(/decimal commas/)
  })

  test('are read in a KML field of numbers, where a blank is no zero', async () => {
    const weighing = (text) =>
      `<ExtendedData><SchemaData><SimpleData name="weight">${text}</SimpleData></SchemaData></ExtendedData>${point('1,2')}`
    const schema = '<Schema><SimpleField name="weight" type="double"/></Schema>'
    const weights = async (...texts) =>
      (await read(kml(...texts.map(weighing)).replace('<Document>', `$&${schema}`))).demand.weight
    expect([...(await weights('2,5', '3'))]).toEqual([2.5, 3])
    expect([...(await weights('2.5', ''))]).toEqual([2.5, 1])
  })
})

test.each([
  ['decimal commas', '3,001,1,001,0 3,002,1,001,0 3,001,1,002,0'],
  ['spaces after its commas', '3.001, 1.001, 0 3.002, 1.001, 0\n3.001, 1.002, 0'],
  ['both', '3,001, 1,001 3,002, 1,001 3,001, 1,002'],
  ['commas between its corners', '3.001,1.001,0,3.002,1.001,0\n3.001,1.002,0'],
  ['a comma after each corner', '3.001,1.001,0, 3.002,1.001,0, 3.001,1.002,0,'],
])('a KML polygon with %s keeps its corners', async (_, text) => {
  expect((await read(kml(polygon(text)), ZONES)).zones[0].polygon[0].slice(0, 3)).toEqual([
    [3.001, 1.001],
    [3.002, 1.001],
    [3.001, 1.002],
  ])
})

test.each([
  ['one comma too many', '3.001,1.001, 3.002,1.001 3.002,1.002 3.001,1.002 3.001,1.001'],
  ['only commas', '3.1,1.1,3.2,1.1,3.3,1.2,3.2,1.3,3.1,1.2,3.1,1.1'],
  ['three flat corners run together', '3.5,1.5,4,1.5,4.5,2 1,2.5 1,1.5 3.5,1.5'],
  ['chained whole degrees', '3,1,0,4,1,0,4,2,0 3,2,0 2,2,0 3,1,0'],
])('a KML polygon with %s is not read as another shape', async (_, text) => {
  await expect(read(kml(polygon(text)), ZONES)).rejects.toThrow(/not numbers/)
})

test('a height may have a decimal comma of its own', async () => {
  expect(places(await read(kml(point('19.5,50.5,212,5'))))).toEqual([[19.5, 50.5]])
})

describe('a coordinate that is no number', () => {
  const unreadable = ['Feature 2: its coordinates are missing or are not numbers.']

  test('does not let the height stand in for it', async () => {
    expect((await read(kml(point('1,2'), point('1.5,north,30')))).leftOut).toEqual(unreadable)
  })

  test.each(['50.5N,19.5E', '19.5,50,5,0'])('such as %s is not read in part', async (text) => {
    expect((await read(kml(point('1,2'), point(text)))).leftOut).toEqual(unreadable)
  })

  test('does not take a corner off a zone', async () => {
    await expect(read(kml(polygon('0,0 1,0 1,? 0,1')), ZONES)).rejects.toThrow(/not numbers/)
  })

  test('is reported for a waypoint', async () => {
    const gpx = '<gpx><wpt lat="1" lon="2"/><wpt lon="2"/></gpx>'
    expect((await read(gpx)).leftOut).toEqual(unreadable)
  })
})

describe('a namespace prefix', () => {
  test.each(['kml', 'ns0', 'my-kml'])('such as %s: makes no difference to KML', async (prefix) => {
    const data = '<ExtendedData><Data name="weight"><value>3</value></Data></ExtendedData>'
    const xml = prefixed(kml(`<name>@</name>${data}${point('-1.5,52.5')}`), prefix)
    const name = `<${prefix}:b> Quay`
    expect((await read(xml.replace('@', `<![CDATA[${name}]]>`))).rows).toEqual([
      [name, -1.5, 52.5, 3],
    ])
  })

  test('may be on some elements only', async () => {
    const placemark = prefixed(
      `<Placemark xmlns="http://earth.google.com/kml/2.1">${point('1,2')}</Placemark>`,
      'k',
    )
    expect(places(await read(`<kml>${placemark}</kml>`))).toEqual([[1, 2]])
  })

  test('makes none to GPX', async () => {
    const gpx =
      '<gpx xmlns="http://www.topografix.com/GPX/1/1"><wpt lat="1" lon="2"><name>A</name></wpt></gpx>'
    const { rows, notices } = await read(prefixed(gpx, 'g'))
    expect([rows, notices]).toEqual([[['A', 2, 1, 1]], ''])
  })
})
