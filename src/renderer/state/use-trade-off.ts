/** The plans on the chart of fairness against efficiency, worked out again when edits pause. */
import { useEffect, useMemo, useState } from 'react'
import type { TradeOffPoint } from '../../location/model/scorecard'
import { ask, bridge, tell } from '../bridge'
import { useInReport } from '../report/shown-trade-off'
import { useAnswer } from './answer'
import { useScenario } from './document'
import { useEditor } from './editor'

const PAUSE_MILLISECONDS = 250

export interface TradeOff {
  /** The last that were found, which may be of an earlier scenario. */
  readonly points?: readonly TradeOffPoint[]
  readonly isCurrent: boolean
  readonly progress: number
}

export function useTradeOff(count: number): TradeOff {
  const { space, metric, network, onLand, demand, zones, bands, sites } = useScenario()
  const roads = useAnswer((state) => state.roads)
  const dragging = useEditor((state) => state.dragging)
  // The goal and the shading play no part, so taking a plan leaves the chart as it is.
  const question = useMemo(
    () => ({ space, metric, network, roads, onLand, demand, zones, bands, sites, count }),
    [space, metric, network, roads, onLand, demand, zones, bands, sites, count],
  )
  const [found, setFound] = useState<{ question: object; points: readonly TradeOffPoint[] }>()
  const [progress, setProgress] = useState(0)
  const isCurrent = found?.question === question
  useEffect(() => bridge.listen('trade-off:progress', setProgress), [])
  useEffect(() => {
    if (isCurrent || dragging) return undefined
    let isWanted = true
    const trace = async (): Promise<void> => {
      setProgress(0)
      const points = await ask('trade-off:trace', question.count)
      if (isWanted) setFound({ question, points: points ?? [] })
    }
    const timer = setTimeout(() => void trace(), PAUSE_MILLISECONDS)
    return () => {
      isWanted = false
      clearTimeout(timer)
      tell('trade-off:cancel')
    }
  }, [question, isCurrent, dragging])
  useInReport(isCurrent ? found.points : undefined)
  return { points: found?.points, isCurrent, progress }
}
