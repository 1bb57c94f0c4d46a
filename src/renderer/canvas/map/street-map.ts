/** Street detail from the analyst's own PMTiles file: pictures, or vectors in Protomaps' schema. */
import type { Layer } from 'leaflet'
import { PMTiles, TileType } from 'pmtiles'
import { leafletLayer } from 'protomaps-leaflet'
import type { Bounds } from '../../../location/geometry/point'
import { readBackdrop } from './read-backdrop'
import { RasterTiles } from './tile-layers'

export async function openStreetMapFile(
  path: string,
  theme: string,
): Promise<{ layer: Layer; credit: string; extent: Bounds }> {
  const archive = new PMTiles({
    getKey: () => path,
    getBytes: async (offset, length) => ({ data: await readBackdrop(path, offset, length) }),
  })
  const { tileType, minZoom, maxZoom, minLon, minLat, maxLon, maxLat } = await archive.getHeader()
  const { attribution, vector_layers: layers } = ((await archive.getMetadata()) ?? {}) as {
    attribution?: unknown
    vector_layers?: { id?: string }[]
  }
  if (
    tileType === TileType.Mvt &&
    Array.isArray(layers) &&
    !layers.some(({ id }) => id === 'roads' || id === 'earth')
  ) {
    throw new Error('Its vector layers are not those of a Protomaps base map.')
  }
  const bounds: [number, number][] = [
    [minLat, minLon],
    [maxLat, maxLon],
  ]
  // protomaps-leaflet is typed against an older PMTiles class, with the same methods.
  const vectors = (): unknown =>
    leafletLayer({
      url: archive as never,
      flavor: theme,
      maxDataZoom: maxZoom,
      bounds,
      minZoom: minZoom + 1,
      maxZoom: 22,
    })
  const pictures = (): Layer =>
    new RasterTiles(async ({ z, x, y }) => (await archive.getZxy(z, x, y))?.data, {
      bounds,
      minZoom,
      maxNativeZoom: maxZoom,
    })
  // The attribution is HTML from the file, of which only the words are shown.
  const words =
    typeof attribution === 'string' &&
    new DOMParser().parseFromString(attribution, 'text/html').body.textContent
  return {
    layer: tileType === TileType.Mvt ? (vectors() as Layer) : pictures(),
    credit: words || '',
    extent: [minLon, minLat, maxLon, maxLat],
  }
}
