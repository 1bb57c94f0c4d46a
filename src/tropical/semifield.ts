export type SemifieldName = 'max-plus' | 'min-plus' | 'max-times' | 'min-times'

/** An element of a semifield. `null` is its zero, and in an upper bound it means no bound. */
export type Scalar = number | null
export type Vector = readonly Scalar[]
export type Matrix = readonly Vector[]

/** A real idempotent semifield, given by its order-preserving isomorphism with max-plus. */
export interface Semifield {
  readonly name: SemifieldName
  readonly one: number
  readonly toMaxPlus: (element: number) => number
  readonly fromMaxPlus: (element: number) => number
}

export const maxPlus: Semifield = {
  name: 'max-plus',
  one: 0,
  toMaxPlus: (element) => element,
  fromMaxPlus: (element) => element + 0, // Adding zero turns −0 into 0.
}

export const minPlus: Semifield = {
  name: 'min-plus',
  one: 0,
  toMaxPlus: (element) => -element,
  fromMaxPlus: (element) => 0 - element,
}

export const maxTimes: Semifield = {
  name: 'max-times',
  one: 1,
  toMaxPlus: Math.log,
  fromMaxPlus: Math.exp,
}

export const minTimes: Semifield = {
  name: 'min-times',
  one: 1,
  toMaxPlus: (element) => -Math.log(element),
  fromMaxPlus: (element) => Math.exp(-element),
}

export const semifields: Readonly<Record<SemifieldName, Semifield>> = {
  'max-plus': maxPlus,
  'min-plus': minPlus,
  'max-times': maxTimes,
  'min-times': minTimes,
}
