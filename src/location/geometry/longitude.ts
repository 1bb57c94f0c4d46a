import { DEGREES_TOLERANCE } from './tolerance'

/** The same meridian, within 180° of `centre`. */
export function unwrapLongitude(longitude: number, centre = 0): number {
  if (Math.abs(longitude - centre) <= 180) return longitude
  return longitude - 360 * Math.round((longitude - centre) / 360)
}

/** The narrower of the two ranges that hold the longitudes; it runs past 180 across the antimeridian. */
export function longitudeRange(longitudes: ArrayLike<number>): [west: number, east: number] {
  let [west, east, pacificWest, pacificEast] = [Infinity, -Infinity, Infinity, -Infinity]
  for (let i = 0; i < longitudes.length; i++) {
    const longitude = longitudes[i]
    const pacific = longitude < 0 ? longitude + 360 : longitude
    west = Math.min(west, longitude)
    east = Math.max(east, longitude)
    pacificWest = Math.min(pacificWest, pacific)
    pacificEast = Math.max(pacificEast, pacific)
  }
  return pacificEast - pacificWest < east - west - DEGREES_TOLERANCE
    ? [pacificWest, pacificEast]
    : [west, east]
}
