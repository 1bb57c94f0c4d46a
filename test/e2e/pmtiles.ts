/** A PMTiles archive (version 3, uncompressed) with the one tile of zoom 0. */
export function archiveOf(tile: Buffer, type: 'vector' | 'png', metadata: object) {
  const varint = (n: number): number[] => (n < 128 ? [n] : [(n % 128) + 128, ...varint(n >> 7)])
  const sections = [
    Buffer.from([1, 0, 1, ...varint(tile.length), 1]),
    Buffer.from(JSON.stringify(metadata)),
    Buffer.alloc(0),
    tile,
  ]
  const header = Buffer.alloc(127)
  header.write('PMTiles\x03')
  let offset = header.length
  sections.forEach(({ length }, i) => {
    header.writeBigUInt64LE(BigInt(offset), 8 + 16 * i)
    header.writeBigUInt64LE(BigInt(length), 16 + 16 * i)
    offset += length
  })
  header.set([1, 1, 1, type === 'png' ? 2 : 1, 0, 0], 96)
  for (const [i, degrees] of [-180, -85, 180, 85].entries())
    header.writeInt32LE(degrees * 1e7, 102 + 4 * i)
  return Buffer.concat([header, ...sections])
}

/** A vector tile whose layer "earth" is one square over all of it. */
export function earthTile() {
  const field = (tag: number, bytes: number[]) => [(tag << 3) | 2, bytes.length, ...bytes]
  const square = [9, 0, 0, 26, 0x80, 0x40, 0, 0, 0x80, 0x40, 0xff, 0x3f, 0, 15]
  return Buffer.from(
    field(3, [
      0x78,
      2,
      ...field(1, [...Buffer.from('earth')]),
      ...field(2, [0x18, 3, ...field(4, square)]),
      0x28,
      0x80,
      0x20,
    ]),
  )
}
