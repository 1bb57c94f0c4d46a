import type { Failure } from '../../messages/input-error'
import type { Point } from '../geometry/point'
import type { Geometry } from '../geometry/shape'
import { isBelow } from './cost'
import type { Method } from './method'
import type { Scenario } from './scenario'
import type { RunnerUp, Scorecard, TradeOffPoint } from './scorecard'

/** Something in the scenario, by its place in its list. A limit has its point's index, and a capacity its site's. */
export interface Subject {
  readonly kind: 'demand' | 'limit' | 'zone' | 'band' | 'site' | 'land' | 'capacity' | 'farthest'
  readonly index: number
}

/** The worst distance that the goal allows. */
export const FARTHEST: Subject = { kind: 'farthest', index: 0 }

/** A sentence, whole and in parts, so that a window can set the names in it apart. */
export interface Sentence {
  readonly text: string
  readonly parts: readonly (string | { readonly name: string; readonly subject: Subject })[]
  /** All that it is about, including what it sums up as "3 more". */
  readonly subjects: readonly Subject[]
}

export interface Facility {
  readonly site: Point
  /** The index in `sites` of the candidate that it stands on. */
  readonly candidate?: number
  readonly optimalSet: Geometry
  readonly nearOptimalSet: Geometry
}

/** Who serves whom. Facilities are counted as the new ones, then the existing ones. */
export interface Assignment {
  /** For each demand point, the index of its facility, or −1 if it can reach none. */
  readonly facility: Int32Array
  readonly distance: Float64Array
  /** In an answer: two of its distances that differ by no more than this are equal. */
  readonly tolerance?: number
}

export interface RuleCost {
  readonly rule: Sentence
  /** How much better the value would be without the rule. */
  readonly saving: number
  /** False if the search without the rule was cut short, so that the saving may be larger. */
  readonly proven: boolean
}

/** What an answer's value is called, and what it is measured in. */
export interface Figure {
  readonly title: string
  readonly unit: string
  /** Set where more is better, with the most that there is. */
  readonly isMaximized?: boolean
  readonly outOf?: number
  /** Set where people are shown the value divided by the total weight. */
  readonly average?: { readonly title: string; readonly divisor: number }
}

/** A point or a site that is far from where it joins the network, with the straight way there. */
export interface FarPlace {
  readonly index: number
  readonly gap: number
  readonly joinsAt: Point
}

/** How the demand and the sites sit on a network. */
export interface Survey {
  /** Farther than this counts as far; the farthest come first. */
  readonly farFrom: number
  readonly farPoints: readonly FarPlace[]
  readonly farSites: readonly FarPlace[]
  /** Those whose nearest road is on a cut-off piece, and which join the network elsewhere. */
  readonly movedPoints: readonly FarPlace[]
  readonly movedSites: readonly FarPlace[]
  /** Those that join a motorway, a bridge or a tunnel. */
  readonly pointsOnLimitedAccess: readonly number[]
  readonly sitesOnLimitedAccess: readonly number[]
  /** Points that no route links with the part of the network where most of the demand is. */
  readonly cutOff: readonly number[]
  /** How many small pieces were passed over. */
  readonly fragments: number
  /** At how many places a layer's lines were joined, and at how many they cross and are not. */
  readonly joins: number
  readonly openCrossings: number
  /** Whether the network's file is no longer the one that the scenario was saved with. */
  readonly hasChanged: boolean
  readonly notices: readonly string[]
}

/** The way from a point's facility to it. */
export interface Route {
  readonly point: number
  readonly path: readonly Point[]
}

export interface Solved {
  /** "feasible" when the search stopped before it closed the gap. */
  readonly status: 'optimal' | 'feasible'
  readonly figure: Figure
  readonly value: number
  readonly lowerBound: number
  /** The proof where the value is maximized; `lowerBound` is then the value itself. */
  readonly upperBound?: number
  /** With `place.within`: no smaller number of facilities can meet the standard. */
  readonly countLowerBound?: number
  /** The cost up to which `nearOptimalSet` reaches. */
  readonly level: number
  readonly facilities: readonly Facility[]
  readonly critical: readonly number[]
  /** Under `cover` and `share`: the points with a weight that are out of reach. */
  readonly leftOut?: readonly number[]
  /** With capacities: each point's facility, and the points for which that is not their nearest. */
  readonly assignment?: readonly number[]
  readonly displaced?: readonly number[]
  /** The facilities that are at their capacity, or have no room for a point to which they are nearest. */
  readonly full?: readonly number[]
  readonly scorecard?: Scorecard
  readonly runnersUp?: readonly RunnerUp[]
  readonly tradeOff?: readonly TradeOffPoint[]
  readonly reason: Sentence
  readonly ruleCosts?: readonly RuleCost[]
  readonly method: Method
  /** On a map: the plane's worst relative error in length over the demand. */
  readonly scaleError?: number
  /** On a network or the globe: to the first of the critical points. */
  readonly routes?: readonly Route[]
  readonly network?: Survey
  /** The free facilities that stand in the base map's sea or lakes. */
  readonly inWater?: readonly number[]
  readonly warnings: readonly string[]
}

export interface Infeasible {
  readonly status: 'infeasible'
  readonly message: string
  /** Rules that cannot hold together, though they can without any one of them. */
  readonly conflict: Sentence
  /** The least amount by which limits must rise, and the points whose limits those are. */
  readonly mend?: { readonly increase: number; readonly points: readonly number[] }
  /** How much load the capacities cannot take. */
  readonly shortfall?: number
  readonly network?: Survey
  readonly warnings: readonly string[]
}

export type Solution = Solved | Infeasible | Failure

/** A solution that also says who serves whom, for showing and exporting. */
export interface Answer extends Solved {
  readonly served: Assignment
  /** The fingerprint of the network's file as it was read for this answer. */
  readonly roads?: string
}

/** An answer with the scenario that it answers, whose rows and sites its indices count. */
export interface Answered<Result extends Solved = Answer> {
  readonly scenario: Scenario
  readonly answer: Result
}

/** One bar of the chart by number of facilities. */
export interface CurvePoint {
  readonly count: number
  /** Absent where that many facilities cannot meet the rules. */
  readonly value?: number
  readonly proven: boolean
}

/** What a facility at a place of the analyst's choosing would cost. */
export interface Trial {
  readonly value: number
  readonly worstRow: number
  /** The new facility that it stands in for, if there is one. */
  readonly replaces?: number
  /** A rule that it breaks. "outside" is for a place in none of the allowed areas. */
  readonly breaks?: Subject | 'outside'
}

export function isSolved<Result extends Solution>(
  solution: Result | undefined,
): solution is Extract<Result, Solved> {
  return solution?.status === 'optimal' || solution?.status === 'feasible'
}

/** No plan is better than this. */
export function boundOf({
  lowerBound,
  upperBound,
}: Pick<Solved, 'lowerBound' | 'upperBound'>): number {
  return upperBound ?? lowerBound
}

/** Whether the level to shade is better than the best. */
export function missesLevel({
  figure,
  value,
  level,
}: Pick<Solved, 'figure' | 'value' | 'level'>): boolean {
  return figure.isMaximized ? isBelow(value, level) : isBelow(level, value)
}
