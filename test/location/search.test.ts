/** The search for several facilities, on cases that quick tries do not settle. */
import fc from 'fast-check'
import loadHighs from 'highs'
import { resolve } from 'node:path'
import { describe, expect, test } from 'vitest'
import { readScenario } from '../../src/formats/scenario/read'
import { asksTheSame } from '../../src/location/goals/same-question'
import { applyChange } from '../../src/location/model/change'
import { problemOf } from '../../src/location/problem/location-problem'
import { solveScenario } from '../../src/location/solve'
import { coversInPlane } from '../../src/location/solvers/domain/plane/covers'
import { improverInline } from '../../src/location/solvers/p-centre/improver'
import { finish } from '../../src/location/solvers/search/pausing'
import { branchOnCover } from '../../src/location/solvers/set-cover/branching'
import { fractionalCover } from '../../src/location/solvers/set-cover/linear-relaxation'
import { startImprover } from '../../src/threads/improver-thread'
import { anyMetric, several, weightedPoint } from '../support/arbitraries'
import { distance, grid, lattice, solved, worstCost } from '../support/model'

const highs = await loadHighs()

/** The fewest sets that cover, by HiGHS; or the least sum of shares. */
function fewestSets(sets, size, whole = true) {
  const names = sets.map((_, set) => `s${set}`)
  const rows = Array.from(
    { length: size },
    (_, element) => `${names.filter((__, set) => sets[set].includes(element)).join(' + ')} >= 1`,
  )
  const text = `Minimize\n ${names.join(' + ')}\nSubject To\n ${rows.join('\n ')}\n${whole ? `Binary\n ${names.join(' ')}\n` : ''}End`
  return highs.solve(text).ObjectiveValue
}

function scatter(count, seed = 7) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647
  return Array.from({ length: count }, () => ({ at: [1000 * random(), 1000 * random()] }))
}

const HARD = grid({ demand: scatter(700), metric: { kind: 'euclidean' }, place: { count: 12 } })

/** Aids that note whether the search came to need an improver. */
function watching(more = {}) {
  const seen = { improvers: 0 }
  const counted = (scenario, brief) => {
    seen.improvers++
    return improverInline(problemOf(scenario), brief)
  }
  return { seen, aids: { startImprover: counted, ...more } }
}

describe('set cover of some size', () => {
  const SIZE = 30
  const family = several(
    fc.uniqueArray(fc.nat(SIZE - 1), { minLength: 3, maxLength: 7 }),
    60,
    80,
  ).map((sets) => [...sets, ...Array.from({ length: SIZE }, (_, element) => [element])])

  test('is settled by branching as HiGHS settles it', () =>
    fc.assert(
      fc.property(family, (sets) => {
        const fewest = Math.round(fewestSets(sets, SIZE))
        const coverBy = (count) => finish(branchOnCover(sets, SIZE, count, { steps: 0 }))
        const chosen = coverBy(fewest)
        expect([
          chosen.length,
          new Set(chosen.flatMap((set) => sets[set])).size,
          coverBy(fewest - 1),
        ]).toEqual([fewest, SIZE, undefined])
      }),
      { numRuns: 40 },
    ))

  test('has a bound that comes near the linear program’s value, and never passes it', () =>
    fc.assert(
      fc.property(family, (sets) => {
        const value = fewestSets(sets, SIZE, false)
        const { bound } = finish(
          fractionalCover(sets, SIZE, { count: value + 1, rounds: 100, within: 0 }, { steps: 0 }),
        )
        expect([bound <= value + 1e-9, bound > 0.99 * value]).toEqual([true, true])
      }),
      { numRuns: 40 },
    ))
})

test.each(['round', 'square'])(
  'whatever one place can serve of %s areas, a listed corner serves',
  (norm) =>
    fc.assert(
      fc.property(
        several(
          fc.tuple(fc.nat(8), fc.nat(8), fc.constantFrom(0, 1, 2.5, 5, 5, Math.SQRT2)),
          4,
          16,
        ),
        (list) => {
          const discs = list.map(([x, y, radius]) => ({ centre: [x, y], radius }))
          const { sets } = coversInPlane(discs, { norm, size: 16, tolerance: 3e-12 })
          const metric = { kind: norm === 'round' ? 'euclidean' : 'chebyshev' }
          const missed = lattice(-2, 10, 0.25).filter((at) => {
            const served = [...discs.keys()].filter(
              (i) => distance(metric, at, discs[i].centre) <= discs[i].radius,
            )
            return !sets.some((set) => served.every((i) => set.includes(i)))
          })
          expect(missed).toEqual([])
        },
      ),
    ),
)

describe('a hard case', () => {
  test('on candidates is proven at a value below which HiGHS finds no cover either', async () => {
    const demand = scatter(900)
    const sites = demand.slice(0, 450).map(({ at }) => ({ at, role: 'candidate' }))
    const { seen, aids } = watching()
    const answer = await solveScenario(
      readScenario({ ...HARD, demand, sites, place: { count: 30 } }),
      {},
      { aids },
    )
    expect([answer.status, seen.improvers]).toEqual(['optimal', 1])
    expect(
      worstCost(
        { ...HARD, demand },
        answer.facilities.map(({ site }) => site),
      ),
    ).toBeCloseTo(answer.value, 8)
    const nearer = sites.map((site) =>
      [...demand.keys()].filter(
        (row) => distance(HARD.metric, site.at, demand[row].at) < answer.value - 1e-6,
      ),
    )
    expect(fewestSets(nearer, demand.length)).toBeGreaterThan(30.5)
  })

  test('has the same answer on one thread, on two, and when it is stopped again and again', async () => {
    const scenario = readScenario(HARD)
    const { seen, aids } = watching({ keepsSearch: true })
    const alone = await solveScenario(scenario)
    const onThread = (of, brief, roads) => startImprover(of, brief, roads, resolve('out/main'))
    expect(await solveScenario(scenario, {}, { aids: { startImprover: onThread } })).toEqual(alone)

    const answers = []
    while (answers.at(-1)?.status !== 'optimal') {
      let polls = 0
      answers.push(await solveScenario(scenario, { shouldStop: () => ++polls > 150 }, { aids }))
    }
    expect([answers.at(-1), answers.length > 3, seen.improvers]).toEqual([alone, true, 1])
    answers.slice(1).forEach(({ value, lowerBound }, i) => {
      expect([
        value <= answers[i].value * 1.01,
        lowerBound >= answers[i].lowerBound,
        lowerBound <= alone.value,
      ]).toEqual([true, true, true])
    })
  })

  test('starts from the last sites after an edit', async () => {
    const scenario = readScenario(HARD)
    const aids = { keepsSearch: true }
    const { value } = await solveScenario(scenario, {}, { aids })
    const edited = applyChange(scenario, { demand: { kind: 'remove', rows: [0] } })
    expect((await solveScenario(edited, { timeLimit: 0 }, { aids })).value).toBeLessThanOrEqual(
      value + 1e-9,
    )
    expect((await solveScenario(edited, { timeLimit: 0 })).value).toBeGreaterThan(1.03 * value)
  })
})

test('every facility is the best site for the points that use it', () =>
  fc.assert(
    fc.asyncProperty(several(weightedPoint, 5, 12), anyMetric, async (demand, metric) => {
      const { facilities } = await solved(grid({ demand, metric, place: { count: 3 } }))
      for (const { site } of facilities) {
        const others = facilities.filter((other) => other.site !== site)
        const lead = ({ at }) =>
          Math.min(...others.map((other) => distance(metric, other.site, at))) -
          distance(metric, site, at)
        fc.pre(demand.every((point) => Math.abs(lead(point)) > 1e-9))
        const own = demand.filter((point) => lead(point) > 0)
        expect(worstCost({ demand: own, metric }, [site])).toBeCloseTo(
          (await solved(grid({ demand: own, metric }))).value,
          6,
        )
      }
    }),
  ))

test('names, notes and shading do not change the question, and all else does', () => {
  const scenario = readScenario(
    grid({ demand: scatter(3), zones: [{ kind: 'forbidden', box: [0, 0, 1, 1] }] }),
  )
  const isSameAfter = (change) => asksTheSame(scenario, applyChange(scenario, change))
  const set = (values) => ({ demand: { kind: 'set', rows: [1], values } })
  const zone = (fields) => ({ fields: { zones: [{ ...scenario.zones[0], ...fields }] } })
  expect(
    [
      set({ name: ['New'] }),
      zone({ name: 'Lake' }),
      { fields: { notes: 'n', nearOptimal: { target: 3 } } },
    ].map(isSameAfter),
  ).toEqual([true, true, true])
  expect(
    [
      set({ weight: Float64Array.of(2) }),
      zone({ kind: 'allowed' }),
      { fields: { place: { count: 2 } } },
    ].map(isSameAfter),
  ).toEqual([false, false, false])
})

test('the points that a proof names force the same value by themselves', async () => {
  const demand = Array.from({ length: 60 }, (_, i) => ({
    at: [(37 * i) % 101, (59 * i * i) % 103],
  }))
  const among = (some) =>
    solved(grid({ demand: some, metric: { kind: 'euclidean' }, place: { count: 3 } }))
  const { value, method, reason } = await among(demand)
  expect(reason.text).toContain(`just ${method.proofRows.length} of the points`)
  expect((await among(method.proofRows.map((row) => demand[row]))).value).toBeCloseTo(value, 6)
})
