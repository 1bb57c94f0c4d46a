import type { MethodStep } from '../model/method'

/** What each step of a search did, for "How it was solved". */
export const STEP_TEXTS: Readonly<Record<MethodStep, string>> = {
  rectangles:
    'The sites that cost at most θ form a rectangle along the travel axes. θ was raised until that rectangle just holds a permitted site.',
  circles:
    'The sites that cost at most θ are the common part of a disc around each point. θ was raised until that part just holds a permitted site.',
  caps: 'The sites that cost at most θ are the common part of a cap of the globe around each point. θ was raised until that part just holds a permitted site.',
  streets:
    'Along each street, the sites that serve a point for at most θ are a few stretches. θ was raised until those of all the points just meet on some street.',
  'farthest-first':
    'The worst-served point was given a facility, again and again. Points that are too far apart to share one give a bound.',
  'set-cover':
    'A subset of the demand was solved exactly by set cover, and the points that its answer left out were added, again and again. What the subset rules out is ruled out for all.',
  'linear-relaxation': 'A linear program in which facilities may be split was solved for a bound.',
  'swap-search': 'Sites were swapped in search of a better plan.',
  bisection:
    'The range of the value was narrowed by asking, at one level after another, whether some plan is good enough.',
  enumeration: 'The value was worked out at each place in turn.',
  exchange: 'Places were exchanged one for another, for as long as that helped.',
  lagrangian: 'A Lagrangian relaxation gave a bound.',
  branching: 'Branch and bound took up the choices that the bound had left open.',
  junctions:
    'Some best plan uses only junctions, the places where points join, and the ends of reaches and rules, so those were the places to choose from.',
  crossings:
    'Some best plan uses only places where the edges of two points’ reach cross, or meet a rule’s boundary, so those were the places to choose from.',
  grid: 'Some best plan uses only the corners of the grid through the points and the rules, so those were the places to choose from.',
  median:
    'The pulls of the points on a facility were balanced. Where rules or other facilities are in the way, the plane is halved again and again, and each part bounded by tangent planes.',
  'location-allocation': 'Each facility was moved to the median of its points, again and again.',
  patches: 'For a bound, a facility was let be everywhere in a small square at once.',
  packing: 'Points were packed into the open sites, and sites exchanged.',
  'integer-program': 'The packings that were left went to an integer program.',
}
