/** Every goal with every travel and kind of site, under rules, on whole numbers where ties are common. */
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { solve as solveDocument } from '../../src'
import {
  bestByTrying,
  casesOf,
  farAway,
  FARTHER,
  onTheCoast,
  QUESTIONS,
  TRAVELS,
  withBridgesInFile,
} from '../support/cross-product'
import { senseOf } from '../support/goal-model'

const RUNS = { numRuns: Number(process.env.RUNS ?? 20) }
const OPTIONS = { timeLimit: 2 }

const solve = (scenario, options) => solveDocument(withBridgesInFile(scenario), options)

/** Infinity for no plan. An error, as from the check of an answer, fails the test. */
function badnessOf(scenario, answer, value = answer.value) {
  expect(['optimal', 'feasible', 'infeasible'], answer.message).toContain(answer.status)
  return answer.status === 'infeasible' ? Infinity : senseOf(scenario) * value
}

const boundOf = (scenario, answer) =>
  badnessOf(scenario, answer, answer.upperBound ?? answer.lowerBound)

/** The number of facilities and the badness, for the scenario's own question. */
function answerByTrying(drawn) {
  const { count, within } = drawn.scenario.place
  if (within === undefined) return { count, best: bestByTrying(drawn, count) }
  const tried = [0, 1, 2, 3, 4, 5].map((each) => ({ count: each, best: bestByTrying(drawn, each) }))
  return tried.find(({ best }) => best <= within + 1e-9) ?? { best: Infinity }
}

function expectTheBest(drawn, answer) {
  const { count, best } = answerByTrying(drawn)
  expect(answer.status).not.toBe('feasible')
  expect(badnessOf(drawn.scenario, answer)).toBeCloseTo(best, 7)
  if (drawn.scenario.place.within !== undefined) expect(answer.facilities?.length).toBe(count)
}

/** Free sites do at least as well as candidates at the points, or along the streets. */
function expectNoneBetter(drawn, answer) {
  const { scenario, spots } = drawn
  const candidates = spots
    .filter((_, i) => spots.length < 9 || i % 4 === 0)
    .map((at) => ({ at, role: 'candidate' }))
  const { count, best } = answerByTrying({
    ...drawn,
    scenario: { ...scenario, sites: [...scenario.sites, ...candidates] },
  })
  const isFewer = scenario.place.within !== undefined && answer.facilities?.length < count
  if (!isFewer) expect(boundOf(scenario, answer)).toBeLessThanOrEqual(best + 1e-7)
  expect(answer.facilities?.length ?? 0).toBeLessThanOrEqual(count ?? Infinity)
}

/** Every whole place along the streets is too many to try each choice, so they are solved as candidates. */
async function expectNoStreetBetter({ scenario, spots }, answer) {
  const sites = [...scenario.sites, ...spots.map((at) => ({ at, role: 'candidate' }))]
  const among = await solve({ ...scenario, sites }, OPTIONS)
  const [free, chosen] = [answer, among].map(({ facilities }) => facilities?.length ?? Infinity)
  if (scenario.place.within !== undefined && free !== chosen) expect(free).toBeLessThan(chosen)
  else expect(boundOf(scenario, answer)).toBeLessThanOrEqual(badnessOf(scenario, among) + 1e-7)
}

/** Neither a facility nor any stretch of its sets is on a bridge. The streets run along the axes. */
function expectAllOnStreets({ network }, { facilities = [] }) {
  const streets = network.lines.filter(({ bridge }) => !bridge)
  const holds = ({ through: [a, b] }, at) =>
    at.every(
      (each, axis) =>
        Math.abs(each - a[axis]) + Math.abs(each - b[axis]) < Math.abs(a[axis] - b[axis]) + 1e-9,
    )
  const pathsOf = ({ type, coordinates, geometries }) =>
    ({
      Point: () => [[coordinates]],
      MultiPoint: () => coordinates.map((at) => [at]),
      LineString: () => [coordinates],
      MultiLineString: () => coordinates,
      GeometryCollection: () => geometries.flatMap(pathsOf),
    })[type]()
  for (const { site, optimalSet, nearOptimalSet } of facilities) {
    for (const path of [[site], ...pathsOf(optimalSet), ...pathsOf(nearOptimalSet)])
      expect(
        streets.some((street) => path.every((at) => holds(street, at))),
        String(path),
      ).toBe(true)
  }
}

async function expectTheSameFarAway(scenario, answer) {
  const far = await solve(farAway(scenario), OPTIONS)
  const scale = scenario.objective?.kind === 'cover' ? 1 : FARTHER
  // Where two circles touch, a place is known only to the root of the rounding.
  const give = scenario.metric.kind === 'euclidean' ? 1e-2 : 1e-5
  expect(boundOf(scenario, far) / scale).toBeLessThanOrEqual(badnessOf(scenario, answer) + give)
  expect(boundOf(scenario, answer)).toBeLessThanOrEqual(badnessOf(scenario, far) / scale + give)
  expect(far.countLowerBound).toBe(answer.countLowerBound)
  await expectValueToBeAStandard(farAway(scenario), far)
}

async function expectMendToWork(scenario, { increase, points }) {
  const demand = scenario.demand.map((point, row) =>
    points.includes(row) ? { ...point, limit: point.limit + increase } : point,
  )
  expect(badnessOf(scenario, await solve({ ...scenario, demand }, OPTIONS))).toBeLessThan(Infinity)
}

async function expectValueToBeAStandard(scenario, { value, facilities }) {
  if (scenario.objective?.kind !== 'worst' || !(value >= 0)) return
  const again = await solve({ ...scenario, place: { within: value } }, OPTIONS)
  expect(again.facilities.length).toBeLessThanOrEqual(facilities.length)
}

describe.each(Object.keys(QUESTIONS))('%s', (goal) => {
  const combinations = Object.keys(TRAVELS)
    .flatMap((travel) => ['candidates', 'capacities', 'free'].map((siting) => [travel, siting]))
    .filter(([travel, siting]) => travel !== 'table' || siting !== 'free')

  test.each(combinations)(
    'by %s with %s sites is the best, near the origin and far from it',
    (travel, siting) =>
      fc.assert(
        fc.asyncProperty(casesOf(QUESTIONS[goal], TRAVELS[travel], siting), async (drawn) => {
          const { scenario } = drawn
          const answer = await solve(scenario, OPTIONS)
          if (siting === 'free') expectNoneBetter(drawn, answer)
          else expectTheBest(drawn, answer)
          if (siting === 'free' && travel === 'bridges') {
            expectAllOnStreets(scenario, answer)
            await expectNoStreetBetter(drawn, answer)
          }
          if (travel !== 'globe') await expectTheSameFarAway(scenario, answer)
          if (answer.mend) await expectMendToWork(scenario, answer.mend)
          await expectValueToBeAStandard(scenario, answer)
        }),
        RUNS,
      ),
  )
})

describe.each(Object.keys(QUESTIONS))('%s', (goal) => {
  test.each(Object.keys(TRAVELS))(
    'by %s, when it is stopped early, claims no more than is true',
    (travel) => {
      const sitings = ['candidates', 'capacities', ...(travel === 'table' ? [] : ['free'])]
      const cases = fc.oneof(
        ...sitings.map((siting) => casesOf(QUESTIONS[goal], TRAVELS[travel], siting)),
      )
      return fc.assert(
        fc.asyncProperty(cases, fc.nat(30), async ({ scenario }, stopAt) => {
          let polls = 0
          const early = await solve(scenario, { shouldStop: () => ++polls > stopAt })
          fc.pre(!early.message?.startsWith('The search stopped before'))
          const whole = await solve(scenario, OPTIONS)
          if (early.status !== 'feasible') expect(early.status).toBe(whole.status)
          const isSameCount =
            goal !== 'fewest' || early.facilities?.length === whole.facilities?.length
          if (isSameCount)
            expect(boundOf(scenario, early)).toBeLessThanOrEqual(badnessOf(scenario, whole) + 1e-7)
          else expect(early.status).toBe('feasible')
        }),
        RUNS,
      )
    },
  )

  // There is no second model of a map's plane, so the answer's own check is the judge here.
  test.each(['plane', 'globe', 'network', 'bridges'])(
    'by %s on a map, among zones and on land, passes its check',
    (travel) => {
      const cases = casesOf(QUESTIONS[goal], TRAVELS[travel === 'globe' ? 'plane' : travel], 'free')
      return fc.assert(
        fc.asyncProperty(cases, fc.boolean(), async ({ scenario }, onLand) => {
          const metric = travel === 'globe' ? { kind: 'great-circle' } : scenario.metric
          const answer = await solve({ ...onTheCoast(scenario), metric, onLand }, OPTIONS)
          expect(boundOf(scenario, answer)).toBeLessThanOrEqual(badnessOf(scenario, answer))
        }),
        { numRuns: Math.ceil(RUNS.numRuns / 4) },
      )
    },
  )
})
