/** The plans on the chart of fairness against efficiency, worked out again when edits pause. */
import { useEffect, useState } from 'react'
import { shallow, useShallow } from 'zustand/shallow'
import type { Scenario } from '../../location/model/scenario'
import type { TradeOffPoint } from '../../location/model/scorecard'
import type { Answered, Solved } from '../../location/model/solution'
import { ask, bridge, tell } from '../bridge'
import { useAnswer } from './answer'
import { useSolved } from './derived'
import { useDocument } from './document'
import { useEditor } from './editor'

const PAUSE_MILLISECONDS = 250

export interface TradeOff {
  /** The last that were found, which may be of an earlier scenario. */
  readonly points?: readonly TradeOffPoint[]
  readonly isCurrent: boolean
  readonly progress: number
}

type Question = Partial<Scenario> & { readonly count: number; readonly roads?: string }

/** The goal and the shading play no part, so taking a plan leaves the chart as it is. */
function questionOf(scenario: Scenario, answer: Solved | undefined, roads?: string): Question {
  const { space, metric, network, onLand, demand, zones, bands, sites, place } = scenario
  const count = place.count ?? answer?.facilities.length ?? 1
  return { space, metric, network, roads, onLand, demand, zones, bands, sites, count }
}

/** The chart can take minutes, so a report has it only when the panel does. */
export function tradeOffFor({ scenario, answer }: Answered): readonly TradeOffPoint[] | undefined {
  const { tradeOff, roads } = useAnswer.getState()
  const isItsOwn = shallow(tradeOff?.question, questionOf(scenario, answer, roads))
  return isItsOwn ? tradeOff?.points : undefined
}

export function useTradeOff(): TradeOff {
  const answer = useSolved()
  const roads = useAnswer((state) => state.roads)
  const question = useDocument(useShallow(({ scenario }) => questionOf(scenario!, answer, roads)))
  const dragging = useEditor((state) => state.dragging)
  const found = useAnswer((state) => state.tradeOff)
  const [progress, setProgress] = useState(0)
  const isCurrent = found?.question === question
  useEffect(() => bridge.listen('trade-off:progress', setProgress), [])
  useEffect(() => () => useAnswer.setState({ tradeOff: undefined }), [])
  useEffect(() => {
    if (isCurrent || dragging) return undefined
    let isWanted = true
    const trace = async (): Promise<void> => {
      setProgress(0)
      const points = await ask('trade-off:trace', question.count)
      if (isWanted) useAnswer.setState({ tradeOff: { question, points: points ?? [] } })
    }
    const timer = setTimeout(() => void trace(), PAUSE_MILLISECONDS)
    return () => {
      isWanted = false
      clearTimeout(timer)
      tell('trade-off:cancel')
    }
  }, [question, isCurrent, dragging])
  return { points: found?.points, isCurrent, progress }
}
