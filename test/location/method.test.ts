import { describe, expect, test } from 'vitest'
import { solve } from '../../src'
import { grid, lattice, points } from '../support/model'

const demand = points([0, 0], [7, 1], [3, 9], [12, 4], [5, 5])
const sites = (role, fields = {}) =>
  [
    [1, 1],
    [6, 6],
    [11, 3],
  ].map((at) => ({ at, role, ...fields }))
const methodOf = async (objective, fields, options?) =>
  (await solve(grid({ version: 2, objective, demand, ...fields }), options)).method

describe('the method is what ran', () => {
  test.each([
    { kind: 'worst' },
    { kind: 'total' },
    { kind: 'cover', within: 2 },
    { kind: 'share', share: 1 },
  ])('which is nothing, with no new facility under $kind', async (objective) => {
    const method = await methodOf(objective, { sites: sites('existing'), place: { count: 0 } })
    expect(method).toMatchObject({ kind: 'none', steps: [] })
  })

  test('which needs no bound for one facility among candidates', async () => {
    const { steps } = await methodOf({ kind: 'total' }, { sites: sites('candidate') })
    expect(steps).toEqual(['exchange', 'enumeration'])
  })

  test('which is no integer program where the capacities do not bind', async () => {
    const { kind, steps } = await methodOf(
      { kind: 'total' },
      { sites: sites('candidate', { capacity: 9 }) },
    )
    expect(kind).toBe('packing')
    expect(steps).not.toContain('integer-program')
  })

  test('which is not the crossings where a first plan covers everyone', async () => {
    expect((await methodOf({ kind: 'cover', within: 20 }, {})).steps).toEqual(['exchange'])
    expect((await methodOf({ kind: 'cover', within: 3 }, {})).kind).toBe('crossings')
  })

  test('which is not the grid where time ran out before it', async () => {
    const fields = { demand: points(...lattice(0, 20, 1)), place: { count: 7 } }
    expect((await methodOf({ kind: 'total' }, fields, { timeLimit: 0 })).steps).not.toContain(
      'grid',
    )
  })
})
