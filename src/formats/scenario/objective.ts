/** The goal as a file holds it. */
import { z } from 'zod'
import type { Scenario } from '../../location/model/scenario'
import { shareFault } from '../../location/model/validity'
import { amount, passes } from './value-schemas'

export const objective = z.discriminatedUnion('kind', [
  z.looseObject({ kind: z.literal('worst'), within: amount('a reach').optional() }),
  z.looseObject({
    kind: z.literal('total'),
    within: amount('a reach').optional(),
    farthest: amount('a distance').optional(),
  }),
  z.looseObject({ kind: z.literal('cover'), within: amount('a reach') }),
  z.looseObject({
    kind: z.literal('share'),
    within: amount('a reach').optional(),
    share: z.number().superRefine(passes(shareFault)),
  }),
])

/**
 * Nothing, where the goal says no more than a version 1 file does by itself. It has the schema's
 * type, so that a goal which could not be read back does not compile.
 */
export function objectiveToWrite({
  objective: goal,
}: Scenario): z.output<typeof objective> | undefined {
  const saysMore = Object.entries(goal ?? {}).some(([key, value]) =>
    key === 'kind' ? value !== 'worst' : value !== undefined,
  )
  return saysMore ? goal : undefined
}
