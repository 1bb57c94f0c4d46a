import { expect, test } from 'vitest'
import { toGeometry } from '../../src/location/geometry/shape'
import { CATALOGUE } from '../../src/renderer/workbench/catalogue'
import { draftOf, problemOfDraft } from '../../src/renderer/workbench/operand-text'
import { solutionShape } from '../../src/renderer/workbench/solution-shape'
import { maxPlus, problemIds, solveProblem } from '../../src/tropical'
import { holds } from '../support/model'

const entries = Object.values(CATALOGUE).flat()

test('every problem is listed once, with 7 to 10 first', () => {
  const ids = entries.map(({ id }) => id)
  expect([ids.slice(0, 4), ids.toSorted()]).toEqual([['7', '8', '9', '10'], problemIds.toSorted()])
})

test.each(entries)(
  'the example of problem $id survives typing, solves, and is drawn around its solution',
  ({ id, example }) => {
    const problem = { problem: id, semifield: 'max-plus', ...example }
    expect(problemOfDraft(draftOf(problem))).toEqual(problem)
    const answer = solveProblem(problem)
    expect(answer.status).toBe('optimal')
    if (answer.x.length === 2)
      expect(holds(toGeometry(solutionShape(answer, maxPlus).shape), answer.x)).toBe(true)
  },
)

test('a set that is not convex is drawn as it is', () => {
  // max(x₁, x₂) = 0: two half-lines that meet at the origin.
  const drawn = toGeometry(
    solutionShape(solveProblem({ problem: '3', A: [[0, 0]], p: [0] }), maxPlus).shape,
  )
  expect(
    [
      [0, -5],
      [-5, 0],
      [-1, -1],
      [1, 0],
    ].map((at) => holds(drawn, at)),
  ).toEqual([true, true, false, false])
})

test('matrices can be pasted from a spreadsheet or as JSON, and a bad entry is named', () => {
  const matrixOf = (A) => problemOfDraft({ problem: '6', semifield: 'max-plus', texts: { A } }).A
  for (const text of ['1,5\t\n-2\t3\n', '[[1.5, null], [-2, 3]]', '1.5 -inf; −2 3'])
    expect(matrixOf(text)).toEqual([
      [1.5, null],
      [-2, 3],
    ])
  expect(() => matrixOf('1 2\n3 four')).toThrow('In A, entry 2 of line 2 is "four"')
})
