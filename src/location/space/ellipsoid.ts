/** Lengths on WGS 84, with no projection in between. */
import { unwrapLongitude } from '../geometry/longitude'
import { length, type Point } from '../geometry/point'

const EQUATORIAL_RADIUS = 6378137
const ECCENTRICITY_SQUARED = 0.00669437999014
/** The mean radius, for the sphere that stands in for it. */
export const EARTH_RADIUS_METRES = 6_371_008.8
export const RADIANS = Math.PI / 180

/** The metres in a degree of longitude, and in one of latitude. */
export function metresPerDegree(latitude: number): Point {
  const cosine = Math.cos(latitude * RADIANS)
  const bulge = 1 - ECCENTRICITY_SQUARED * (1 - cosine * cosine)
  const across = (EQUATORIAL_RADIUS * RADIANS) / Math.sqrt(bulge)
  return [across * cosine, (across * (1 - ECCENTRICITY_SQUARED)) / bulge]
}

/** Along the line that is straight in longitude and latitude, taken a twentieth of a degree at a time. */
export function metresBetween(lon1: number, lat1: number, lon2: number, lat2: number): number {
  const east = unwrapLongitude(lon2 - lon1)
  const north = lat2 - lat1
  const steps = Math.ceil(20 * (Math.abs(east) + Math.abs(north)))
  let metres = 0
  for (let step = 0; step < steps; step++) {
    const scale = metresPerDegree(lat1 + (north * (step + 0.5)) / steps)
    metres += length(east * scale[0], north * scale[1]) / steps
  }
  return metres
}
