import { expect } from '@playwright/test'

export const BAYS = [
  { name: 'West', at: [10, 40] },
  { name: 'East', at: [90, 50] },
  { name: 'North', at: [40, 70] },
  { name: 'South', at: [60, 20] },
]

export const TOWNS = {
  space: { kind: 'map', unit: 'km' },
  demand: [
    { name: 'Here', at: [6.1, 46.2] },
    { name: 'There', at: [6.9, 46.5] },
  ],
}

export function scatter(count: number, seed = 7) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647
  return Array.from({ length: count }, () => ({ at: [1000 * random(), 1000 * random()] }))
}

/** Within five pixels of the expected ones. */
export function pixels(expected: number[]) {
  return expected.map((value) => expect.closeTo(value, -1))
}
