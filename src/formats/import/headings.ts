/** What column headings usually mean. Whole headings are matched, so "flats" is no latitude. */
import type { AmountRole, ColumnRole } from './options'

export type Axes = 'degrees' | 'plane'

/** Words with spaces between them, as a pattern for any one of them in its plain form. */
function anyOf(words: string): string {
  return words.trim().split(/\s+/).map(plainHeading).join('|')
}

/** The Census Bureau's internal points come with or without a year, as in INTPTLAT20. */
const LATITUDE = `intptlat\\d*|${anyOf(`
  lat latitude latitud latitudine breite breitengrad breedtegraad breddegrad leveysaste enlem
  szerokość-geograficzna zeměpisná-šířka lintang vĩ-độ широта γεωγραφικό-πλάτος 纬度 緯度 위도
  خط-العرض קו-רוחב अक्षांश ละติจูด`)}`
const LONGITUDE = `intptlong?\\d*|${anyOf(`
  lon long lng longitude longitud longitudine länge längengrad laengengrad lengtegraad længdegrad
  lengdegrad pituusaste boylam długość-geograficzna zeměpisná-délka bujur kinh-độ долгота довгота
  γεωγραφικό-μήκος 经度 經度 経度 경도 خط-الطول קו-אורך देशांतर ลองจิจูด`)}`
const NAME = anyOf(`
  name nom nombre nome naam label title namn navn nimi nazwa název adı nama tên название
  наименование имя назва όνομα 名称 名稱 名前 이름 명칭 الاسم שם नाम ชื่อ`)
const WEIGHT = anyOf(`
  weight weights gewicht gewichtung poids pondération peso vikt vægt vekt paino waga váha ağırlık
  bobot trọng-số вес вага βάρος 权重 權重 重み 가중치 الوزن משקל वज़न น้ำหนัก`)
const DEMAND = anyOf(`
  demand bedarf nachfrage demande demanda domanda vraag popyt talep спрос попит 需求 需求量 需要 수요
  الطلب`)
const SUFFIX = '( (dd|deg|degrees|dec|decimal|wgs ?84|[nsew]))?'

/** Pairs of x and y headings, the surest first. */
const AXIS_HEADINGS: readonly (readonly [Axes, RegExp, RegExp])[] = [
  ['degrees', new RegExp(`^(${LONGITUDE})${SUFFIX}$`), new RegExp(`^(${LATITUDE})${SUFFIX}$`)],
  ['degrees', new RegExp(`(^| )(${LONGITUDE})( |$)`), new RegExp(`(^| )(${LATITUDE})( |$)`)],
  ['plane', /^x$/, /^y$/],
  [
    'plane',
    /^(easting|east|rechtswert|ostwert|este)$/,
    /^(northing|north|hochwert|nordwert|norte)$/,
  ],
  [
    'plane',
    /(^| )x( |$)|^x(coord|坐标|座標|좌표)|easting$/,
    /(^| )y( |$)|^y(coord|坐标|座標|좌표)|northing$/,
  ],
]

const ROLE_HEADINGS: Readonly<
  Record<Exclude<ColumnRole, 'x' | 'y' | 'role' | AmountRole>, readonly RegExp[]>
> = {
  position: [
    /^(wkt|geometry|geom|the geom|wkt geom|shape)$/,
    new RegExp(`^((${LATITUDE}) ?(${LONGITUDE})|(${LONGITUDE}) ?(${LATITUDE})|x ?y)$`),
    /^(coordinates?|coords|position|gps|location|point|geo ?point|geolocation)$/,
  ],
  name: [
    new RegExp(`^(${NAME})$`),
    /^(site|place|city|town|station|customer|store|location|address)( name)?$/,
    /^id$/,
    / name$/,
    /(^| )(id|code)$/,
    /^geoid\d*$/,
  ],
  weight: [new RegExp(`^(${WEIGHT})$`), new RegExp(`^(${DEMAND})$`), /^w$/],
  offset: [/^offset$/],
  limit: [/^(limit|max(imum)? dist(ance)?)$/],
}

/** Lower case, without accents, units in brackets or punctuation; camelCase is split into words. */
export function plainHeading(heading: string): string {
  return heading
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .normalize('NFC')
    .replace(/(\p{Ll}{2})(\p{Lu}\p{Ll})/gu, '$1 $2')
    .toLowerCase()
    .replace(/\([^(]*?\)|\[[^[]*?\]/g, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
}

/** The columns named as x and y. Several columns may fit each, and the first of them is taken. */
export function findAxes(
  header: readonly string[],
): { axes: Axes; x: number[]; y: number[] } | undefined {
  const plain = header.map(plainHeading)
  for (const [axes, xPattern, yPattern] of AXIS_HEADINGS) {
    const only = (pattern: RegExp, other: RegExp): number[] =>
      [...plain.keys()].filter((i) => pattern.test(plain[i]) && !other.test(plain[i]))
    const [x, y] = [only(xPattern, yPattern), only(yPattern, xPattern)]
    if (x.length > 0 && y.length > 0) return { axes, x, y }
  }
  return undefined
}

/** The columns whose headings suit a role, the likeliest first. */
export function findRole(header: readonly string[], role: keyof typeof ROLE_HEADINGS): number[] {
  const plain = header.map(plainHeading)
  return ROLE_HEADINGS[role].flatMap((pattern) =>
    [...plain.keys()].filter((i) => pattern.test(plain[i])),
  )
}

export function namesCoordinates(header: readonly string[]): boolean {
  const [position] = findRole(header, 'position')
  const isSurePosition = position !== undefined && !/location|point|shape/i.test(header[position])
  return findAxes(header) !== undefined || isSurePosition
}

/** Which coordinate a one-column position starts with, where its heading says. */
export function pairOrder(heading: string): 'lon-lat' | 'lat-lon' | 'x-y' | undefined {
  const plain = plainHeading(heading)
  if (/^x ?y$/.test(plain)) return 'x-y'
  if (new RegExp(`^(${LONGITUDE})`).test(plain)) return 'lon-lat'
  return new RegExp(`^(${LATITUDE})`).test(plain) ? 'lat-lon' : undefined
}
