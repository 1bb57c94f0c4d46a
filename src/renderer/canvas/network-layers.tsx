import { useCallback, useContext, useEffect, useState, type ReactNode } from 'react'
import type { Point } from '../../location/geometry/point'
import { isSolved, type Answer } from '../../location/model/solution'
import { ask } from '../bridge'
import { useSolution } from '../state/answer'
import { useAnswered } from '../state/derived'
import { useDocument, useScenario } from '../state/document'
import { useEditor, useSelected } from '../state/editor'
import { useStreets } from '../state/streets'
import { OnPage } from './on-page'
import { PaintLayer, type Paint } from './paint-layer'
import { paintLines, paintRoutes, paintSurvey } from './paint/routes'
import { paintStreets } from './paint/streets'

export function StreetsLayer(): ReactNode {
  const picture = useStreets((state) => state.read?.picture)
  const lines = useDocument((state) => state.scenario?.network?.lines)
  const paint = useCallback<Paint>(
    (brush) => (lines ? paintLines(brush, lines) : picture && paintStreets(brush, picture)),
    [picture, lines],
  )
  return (lines ?? picture) && <PaintLayer depth="streets" paint={paint} />
}

/** Below the shaded streets and the points, so that a route hides neither. */
export function RoutesLayer(): ReactNode {
  const scenario = useScenario()
  const solution = useSolution()
  const selected = useSelectedRoute()
  const survey = solution?.status === 'error' ? undefined : solution?.network
  const routes = isSolved(solution) ? solution.routes : undefined
  if (!survey && !routes) return null
  const paint: Paint = (brush) => {
    if (survey) paintSurvey(brush, scenario, survey)
    paintRoutes(brush, routes?.map(({ path }) => path) ?? [], 'critical')
    if (selected) paintRoutes(brush, [selected], 'selection')
  }
  return <PaintLayer depth="routes" paint={paint} />
}

/** The way from its facility to the one selected point, where that is no straight line. */
function useSelectedRoute(): readonly Point[] | undefined {
  const answer = useAnswered()?.answer
  const selection = useSelected('demand')
  const dragging = useEditor((state) => state.dragging)
  const isWanted = !useContext(OnPage) && !dragging
  const point = selection.length === 1 && isWanted && answer?.routes ? selection[0] : undefined
  const [found, setFound] = useState<{ answer: Answer; point: number; route?: readonly Point[] }>()
  useEffect(() => {
    const facility = point === undefined ? -1 : (answer?.served.facility[point] ?? -1)
    if (!answer || point === undefined || facility < 0) return undefined
    let wanted = true
    const facilities = answer.facilities.map(({ site, candidate }) => ({ site, candidate }))
    void ask('solver:route', { point, facility, facilities }).then(
      (route) => wanted && setFound({ answer, point, route }),
    )
    return () => void (wanted = false)
  }, [answer, point])
  return found?.answer === answer && found?.point === point ? found?.route : undefined
}
