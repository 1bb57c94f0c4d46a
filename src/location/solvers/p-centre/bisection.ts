/** The levels that a proof tries, in the order that gains most for the work. */
import type { Pausing } from '../search/pausing'
import { SECOND } from '../search/work'
import { CAREFUL, LinearBound, ROUGH } from './linear-bound'
import { Proof } from './row-generation'

/** Below this share of the value, a gap is narrow. */
const NARROW_GAP = 0.03
const QUICK_WORK = 0.25 * SECOND
const FEW_FACILITIES = 20
/** The relaxation's level is narrowed down to this share of the value, and then crept up on. */
const ROUGH_STEP = 0.008
const CAREFUL_STEPS = { first: 0.003, least: 0.0006 }
/** A rung of the ladder, as a share of the value, and the work under which the next one is higher. */
const RUNGS = { first: 0.003, least: 0.001 }
const EASY_RUNG = 0.3 * SECOND

/** Most cases end here. Throws `Unsettled` on those that do not. */
export function* narrowQuickly(proof: Proof, count: number): Pausing<void> {
  const { incumbent } = proof
  // With many facilities, quick tries are slow and far behind what the improver does in their time.
  const until = proof.moves.work.steps + QUICK_WORK * Math.min(1, FEW_FACILITIES / count)
  while (!incumbent.isSettled) {
    const level = proof.gap > NARROW_GAP ? (incumbent.bound + 2 * incumbent.value) / 3 : Infinity
    yield* proof.decideLevel(Math.min(level, incumbent.cutoff), count, { isQuick: true, until })
  }
}

/** Raises the bound as far as split facilities show, which takes no branching. */
export function* relax(proof: Proof, count: number): Pausing<void> {
  const { incumbent } = proof
  const linearBound = new LinearBound(proof.moves, proof.subset)
  function* rulesOut(level: number, care: typeof ROUGH): Pausing<boolean> {
    proof.methods.add('linear-relaxation')
    const isOut = yield* proof.atLevel(level, linearBound.rulesOut(level, count, care))
    if (isOut) incumbent.ruleOut(level)
    return isOut === true
  }
  for (let ceiling = Infinity; ;) {
    const open = Math.min(ceiling, incumbent.value) - incumbent.bound
    if (open <= ROUGH_STEP * proof.scale) break
    const level = incumbent.bound + open / 2
    if (!(yield* rulesOut(level, ROUGH))) ceiling = level
  }
  // Branching will not close a wide gap, so there the last bit of the relaxation is worth having.
  for (let step = CAREFUL_STEPS.first; step >= CAREFUL_STEPS.least && proof.gap > NARROW_GAP;)
    if (!(yield* rulesOut(incumbent.bound + step * proof.scale, CAREFUL))) step /= 2
  proof.include(linearBound.proof)
}

/** The work of ruling a level out grows steeply with the level, so the bound climbs in rungs. */
export function* climb(proof: Proof, count: number): Pausing<void> {
  const { incumbent } = proof
  const { work } = proof.moves
  for (let rung = RUNGS.first; !incumbent.isSettled;) {
    const started = work.steps
    const isLast = proof.gap <= 1.5 * rung
    yield* proof.decideLevel(
      isLast ? incumbent.cutoff : Math.min(incumbent.cutoff, incumbent.bound + rung * proof.scale),
      count,
    )
    rung = Math.max(RUNGS.least, rung * (work.steps - started < EASY_RUNG ? 2 : 0.8))
  }
}
