/** A point shapefile, written from ESRI's description of the format. */
export function pointShapes(places: number[][]) {
  const bytes = Buffer.alloc(100 + 28 * places.length)
  bytes.writeInt32BE(9994, 0)
  bytes.writeInt32BE(bytes.length / 2, 24)
  bytes.writeInt32LE(1000, 28)
  bytes.writeInt32LE(1, 32)
  places.forEach(([x, y], i) => {
    const at = 100 + 28 * i
    bytes.writeInt32BE(i + 1, at)
    bytes.writeInt32BE(10, at + 4)
    bytes.writeInt32LE(1, at + 8)
    bytes.writeDoubleLE(x, at + 12)
    bytes.writeDoubleLE(y, at + 20)
  })
  return bytes
}

/** A multipatch shapefile of one shape. A part's type is 0 for a strip, 1 a fan, 2 an outer ring, 3 a hole. */
export function multipatch(parts: [type: number, corners: number[][]][]) {
  const corners = parts.flatMap(([, own]) => own)
  const starts = parts.map((_, i) => parts.slice(0, i).flatMap(([, own]) => own).length)
  const whole = (values: number[]) => Buffer.from(Int32Array.from(values).buffer)
  const real = (values: number[]) => Buffer.from(Float64Array.from(values).buffer)
  const bytes = Buffer.concat([
    pointShapes([]),
    whole([0, 0, 31]),
    real([0, 0, 0, 0]),
    whole([parts.length, corners.length, ...starts, ...parts.map(([type]) => type)]),
    real([...corners.flatMap(([x, y]) => [x, y]), 0, 0, ...corners.map(([, , z]) => z)]),
  ])
  bytes.writeInt32BE(bytes.length / 2, 24)
  bytes.writeInt32LE(31, 32)
  bytes.writeInt32BE(1, 100)
  bytes.writeInt32BE((bytes.length - 108) / 2, 104)
  return bytes
}

/** One text column, NAME. A name that starts with * is a deleted record. */
export function nameTable(names: Buffer[], languageDriver = 0) {
  const header = Buffer.alloc(65)
  header.set([3], 0)
  header.writeUInt32LE(names.length, 4)
  header.writeUInt16LE(65, 8)
  header.writeUInt16LE(21, 10)
  header.set([languageDriver], 29)
  header.write('NAME', 32)
  header.write('C', 43)
  header.set([20], 48)
  header.set([0x0d], 64)
  const records = names.map((name) => {
    const record = Buffer.alloc(21, ' ')
    name.copy(record, name[0] === 0x2a ? 0 : 1)
    return record
  })
  return Buffer.concat([header, ...records])
}
