import { useState, type ReactNode } from 'react'
import { STEP_TEXTS } from '../../location/describe/method-steps'
import type { Method } from '../../location/model/method'
import type { Scenario } from '../../location/model/scenario'
import type { Answered, Solved } from '../../location/model/solution'
import { travelOf } from '../../location/travel/travel-of'
import { formatNumber, formatPercent, plural } from '../../messages/numbers'
import { Formula } from '../controls/formula'
import { Facts } from '../controls/layout'
import { MatrixView, showScalar } from '../controls/matrix-view'
import { useShell } from '../state/shell'

const THEOREMS: Readonly<Record<string, string>> = {
  '7': 'Theorem 3',
  '9': 'Theorem 5',
  '10': 'Corollary 6',
}

export function HowSolved({
  scenario,
  answer: { method, scaleError },
}: Answered<Solved>): ReactNode {
  const [open, setOpen] = useState(false)
  const points = scenario.demand.x.length
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>How it was solved</summary>
      {open && method.kind === 'closed-form' && <ClosedForm scenario={scenario} method={method} />}
      {open && method.kind !== 'closed-form' && (
        <p>
          {method.steps.map((step) => STEP_TEXTS[step]).join(' ') ||
            'There was nothing to choose: each point uses its nearest existing facility.'}
          {method.steps.length > 0 &&
            method.proofPoints < points &&
            ` It took ${plural(method.proofPoints, 'point')} of ${formatNumber(points)}.`}
        </p>
      )}
      {open && scaleError !== undefined && (
        <p className="hint">
          The solving plane’s worst scale error over the demand is{' '}
          {scaleError < 1e-5 ? 'under 0.001%' : formatPercent(scaleError)}.
        </p>
      )}
    </details>
  )
}

function ClosedForm({
  scenario,
  method: { problem, terms },
}: {
  scenario: Scenario
  method: Method & { kind: 'closed-form' }
}): ReactNode {
  const { p, q, g, h, B } = problem
  const star = B ? 'B^*' : ''
  const rows = [
    [`(q^−${star}p)^{1/2}`, terms.spread, 'half the spread of the demand'],
    [`h^−${star}p`, terms.upper, 'an upper bound holds the site back'],
    [`q^−${star}g`, terms.lower, 'a lower bound pushes it away'],
  ] as const
  const theta = Math.max(...rows.map(([, value]) => value ?? -Infinity))
  const operands = Object.entries({ p: p && [p], q: q && [q], g: g && [g], h: h && [h], B })
  const { demand } = scenario
  const isTurned = travelOf(scenario).frame?.().isIdentity === false
  const weight = demand.weight.find((each) => each > 0)
  return (
    <>
      <p>
        This is Krivulin’s problem {problem.problem}, which {THEOREMS[problem.problem]} solves in
        closed form. On each axis, <Formula>p</Formula> is the largest coordinate plus its offset,
        and <Formula>q</Formula> the smallest minus its offset.
        {isTurned && ' The axes are those in which travel is plain Chebyshev distance.'}
      </p>
      <Facts
        facts={operands.flatMap(([name, matrix]) =>
          matrix
            ? [
                [
                  <Formula key={name}>{name}</Formula>,
                  <MatrixView key={name} rows={matrix} absent={name === 'h' ? '∞' : '−∞'} />,
                ] as const,
              ]
            : [],
        )}
      />
      <p>
        <Formula>θ</Formula> is the largest of these terms
        {weight !== 1 && `, and the cost is ${formatNumber(weight ?? 1)} times that`}:
      </p>
      <Facts
        facts={rows
          .filter(([, value]) => value !== null)
          .map(([formula, value, meaning]) => [
            <Formula key={formula}>{formula}</Formula>,
            <span key={formula} className={value === theta ? 'winning' : ''}>
              {showScalar(value)}
              {value === theta && `: ${meaning}`}
            </span>,
          ])}
      />
      <button onClick={() => useShell.setState({ inWorkbench: true, handedOver: problem })}>
        Open in the workbench
      </button>
    </>
  )
}
