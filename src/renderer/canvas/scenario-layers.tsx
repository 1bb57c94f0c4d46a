import { useCallback, useContext, useMemo, type ReactNode } from 'react'
import { toShape, unite, type Shape } from '../../location/geometry/shape'
import type { Solved } from '../../location/model/solution'
import { formatCost, formatValue } from '../../location/travel/quantities'
import { travelOf } from '../../location/travel/travel-of'
import {
  hasSeveral,
  projectedFor,
  useAnswered,
  useBlame,
  useSettledScenario,
  useSolved,
} from '../state/derived'
import { useScenario } from '../state/document'
import { useEditor, usePointer } from '../state/editor'
import { usePinTrial } from '../state/trials'
import { useTowns } from './map/towns'
import { OnPage } from './on-page'
import { PaintLayer, type Paint } from './paint-layer'
import { radiiFor, type RadiusOf } from './paint/demand'
import { contoursOf, hasContours, paintContours, paintReach, reachesOf } from './paint/guides'
import {
  paintAnswerMarks,
  paintBaseline,
  paintDraft,
  paintLimits,
  paintSelection,
  paintTrial,
} from './paint/marks'
import { paintPoints } from './paint/points'
import { paintRules } from './paint/rules'
import { SetLayer } from './set-layer'

function setsOf(answer: Solved | undefined, key: 'optimalSet' | 'nearOptimalSet'): Shape {
  return unite(answer?.facilities.map((facility) => toShape(facility[key])) ?? [])
}

export function AnswerSets(): ReactNode {
  const answer = useSolved()
  const baseline = useEditor((state) => state.baseline?.answer)
  const several = (answer?.facilities.length ?? 0) > 1
  const [near, optimal] = useMemo(
    () => [setsOf(answer, 'nearOptimalSet'), setsOf(answer, 'optimalSet')],
    [answer],
  )
  // A ring on a candidate that was nearly as good would pass for one of the baseline's facilities.
  const before = useMemo(
    () =>
      unite([
        { ...setsOf(baseline, 'nearOptimalSet'), points: [] },
        setsOf(baseline, 'optimalSet'),
      ]),
    [baseline],
  )
  return (
    <>
      <SetLayer kind="near" shape={near} onStreets={answer?.network !== undefined} />
      <SetLayer kind="baseline" shape={before} />
      <SetLayer
        key={String(several)}
        kind={several ? 'room' : 'optimal'}
        shape={optimal}
        onStreets={answer?.network !== undefined}
      />
    </>
  )
}

export function RulesLayer(): ReactNode {
  const scenario = useScenario()
  const [settled, answered] = [useSettledScenario(), useAnswered()]
  const blame = useBlame()
  const { contours: showsContours, reach } = useEditor((state) => state.display)
  const showsReach = (reach || answered?.answer.leftOut) && travelOf(scenario).measuresInPlane
  const reaching = showsReach ? answered : undefined
  const reaches = useMemo(() => reaching && reachesOf(reaching), [reaching])
  const single = hasContours(answered?.answer) ? answered?.answer : undefined
  const contours = useMemo(() => {
    const of = showsContours && single && projectedFor(settled)
    return of ? contoursOf(of, single) : []
  }, [showsContours, single, settled])
  const projected = projectedFor(scenario)
  if (
    !projected ||
    (scenario.zones.length + scenario.bands.length + contours.length === 0 && !reaches)
  )
    return null

  const paint: Paint = (brush) => {
    paintContours(brush, contours)
    if (reaches) paintReach(brush, projected, reaches)
    paintRules(brush, projected, blame)
  }
  return <PaintLayer depth="rules" paint={paint} />
}

function useRadii(): RadiusOf {
  const { demand } = useSettledScenario()
  const byWeight = useEditor((state) => state.display.weights)
  return useMemo(() => radiiFor(demand, byWeight), [demand, byWeight])
}

export function PointsLayer({ showsTowns }: { showsTowns: boolean }): ReactNode {
  const [scenario, answer] = [useSettledScenario(), useAnswered()?.answer]
  const names = useEditor((state) => state.display.names)
  const baseline = useEditor((state) => state.baseline?.answer)
  const towns = useTowns(showsTowns)
  const radiusOf = useRadii()
  const paint = useCallback<Paint>(
    (brush) => {
      const facility = hasSeveral(scenario, answer) ? answer?.served.facility : undefined
      paintPoints(brush, { scenario, answer, baseline, facility, radiusOf, names, towns })
    },
    [scenario, answer, baseline, radiusOf, names, towns],
  )
  return <PaintLayer depth="points" paint={paint} />
}

export function MarksLayer(): ReactNode {
  const scenario = useScenario()
  const answer = useSolved()
  const blame = useBlame()
  const radiusOf = useRadii()
  const { selection, draft, marquee, tool, trial, baseline } = useEditor()
  const onPage = useContext(OnPage)
  const corners = onPage ? [] : marquee ? [marquee] : draft
  const pointer = usePointer((state) => (corners.length > 0 ? state.at : undefined))
  const tried = usePinTrial((state) => state.trial)

  const paint: Paint = (brush) => {
    const projected = projectedFor(scenario)
    if (baseline) paintBaseline(brush, baseline, scenario)
    if (projected) paintLimits(brush, projected, blame)
    if (answer) paintAnswerMarks(brush, scenario, answer, radiusOf)
    if (projected && selection && !onPage) paintSelection(brush, projected, selection, radiusOf)
    if (trial)
      paintTrial(
        brush,
        trial,
        tried && answer
          ? formatValue(answer.figure, tried.value)
          : tried
            ? formatCost(scenario, tried.value)
            : '',
      )
    if (corners.length > 0) {
      paintDraft(
        brush,
        marquee || tool.endsWith('box') ? 'box' : tool === 'aisle' ? 'line' : 'path',
        [...corners, pointer ?? corners[corners.length - 1]],
      )
    }
  }
  return <PaintLayer depth="marks" paint={paint} />
}
