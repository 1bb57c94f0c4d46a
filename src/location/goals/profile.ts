/** What a goal says of itself. Code asks a `GoalProfile`, never the goal's kind. */
import type { Goal } from '../model/scenario'
import type { Figure } from '../model/solution'
import type { GoalSetting } from './settings'

/** A kind of goal, as the window offers it. */
export interface GoalOffer {
  readonly name: string
  /** It keeps the reach, and may take other numbers from the answer that is on screen. */
  readonly start: (within: number | undefined, averageDistance: number) => Goal
}

export interface GoalProfile {
  /** The goal in words, with its numbers. */
  readonly text: () => string
  readonly figure: () => Figure
  /** The numbers that are part of the question. Where the reach is not among them, it is only the scorecard's. */
  readonly settings: readonly GoalSetting[]
  /**
   * What its value, and so a target, is an amount of. A cost takes in every point, with its offset.
   * Demand is to be maximized, and is the same in every unit of travel.
   */
  readonly valueIn: 'cost' | 'distance' | 'demand'
  /** What says how badly one point is served. It is the cost where the value is some point's own. */
  readonly ranksPointsBy: 'cost' | 'distance'
  /** Where points farther off are left out: the distance within which an answer of that value serves. */
  readonly reachAt?: (value: number) => number
  /** No point that has a weight may be farther than this from its facility. */
  readonly farthest?: number
  readonly countsOpeningCosts?: boolean
  /** Why it cannot be asked together with each of these. */
  readonly refuses: { readonly standard?: string }
  readonly words: GoalWords
}

export interface GoalWords {
  /** Heads its values in a chart or a comparison, in place of the figure's title. */
  readonly heading?: string
  /** Follows "would not", of a change that gains nothing. The default is "do better". */
  readonly improve?: string
  /** Where critical points set the value: their entry in a legend, and what heads a list of them. */
  readonly critical?: { readonly legend: string; readonly list?: string }
  /** Where values under different settings cannot be compared: what follows each, and why not. */
  readonly proviso?: { readonly topic: string; readonly text: () => string; readonly why: string }
}

export const NEEDS_A_COUNT =
  'The fewest facilities that meet a standard can be found only for the worst-off point. For this goal, give the number of facilities.'
