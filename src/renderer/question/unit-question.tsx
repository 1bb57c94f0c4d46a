/** Asks what one limit or reach is in a new unit of travel. The others follow in proportion. */
import { useState, type ReactNode } from 'react'
import { amountText, measuredAmounts } from '../../location/describe/measured-amounts'
import { numberFault } from '../../location/model/validity'
import { distanceUnit, measureOf } from '../../location/travel/quantities'
import { NumberQuestion } from '../controls/number-question'
import { currentScenario } from '../state/document'
import { useEditor } from '../state/editor'
import { cancelTravelChange, convertAndChangeTravel } from '../state/travel-actions'

const LIST = new Intl.ListFormat('en-GB')

export function UnitQuestion(): ReactNode {
  const metric = useEditor((state) => state.waitingTravel?.metric)
  // The earlier answers by their two units, so that going back and forth takes only Enter.
  const [factors, setFactors] = useState<Readonly<Record<string, number>>>({})
  if (!metric) return null
  const before = currentScenario()
  const after = { ...before, metric }
  const amounts = measuredAmounts(before)
  const [[lead], [{ unit }]] = [amounts, measuredAmounts(after)]
  const [from, to] = [before, after].map((each) => `${measureOf(each)} ${distanceUnit(each)}`)
  const known: number | undefined = factors[`${from} to ${to}`]
  const followers = amounts.filter(({ kind }) => kind !== lead.name).map(({ kind }) => kind)
  const convert = (value: number): void => {
    const factor = value / lead.value
    setFactors({ ...factors, [`${from} to ${to}`]: factor, [`${to} to ${from}`]: 1 / factor })
    convertAndChangeTravel(factor)
  }
  return (
    <NumberQuestion
      title={`Measure ${measureOf(after)}${distanceUnit(after) && ` in ${distanceUnit(after)}`}`}
      question={`Now ${lead.name} is ${amountText(lead)}. What should it be${unit && `, in ${unit}`}?`}
      suggestion={known && Number((lead.value * known).toPrecision(12))}
      verb="Convert"
      faultOf={(value) =>
        value / lead.value > 0
          ? numberFault('it', value)
          : `it must be ${lead.value > 0 ? 'above' : 'below'} 0`
      }
      onAnswer={convert}
      onClose={cancelTravelChange}
    >
      {followers.length > 0 && (
        <p className="hint">The same proportion is applied to {LIST.format(followers)}.</p>
      )}
    </NumberQuestion>
  )
}
