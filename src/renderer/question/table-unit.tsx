/** Corrects the unit that a table of distances was imported in. */
import { useState, type ReactNode } from 'react'
import { scaleFor, UNIT_NAMES } from '../../formats/import/distances/unit-sizes'
import { DISTANCE_UNITS, type DistanceUnit } from '../../formats/import/options'
import type { MatrixMetric } from '../../location/model/scenario'
import { isTimeUnit } from '../../location/model/time-units'
import { Choice } from '../controls/choice'
import { Row } from '../controls/layout'
import { tableUnits } from '../import/table-units'
import { useDocument } from '../state/document'
import { changeTravel } from '../state/travel-actions'

const UNITS = DISTANCE_UNITS.map((unit) => [unit, UNIT_NAMES[unit]] as const)

export function TableUnit({ metric }: { metric: MatrixMetric }): ReactNode {
  const space = useDocument((state) => state.scenario!.space)
  // Where the unit of the import is no longer known, the analyst says it.
  const [said, setSaid] = useState<{ unit: DistanceUnit; of: Float64Array }>()
  const own = DISTANCE_UNITS.find((unit) => unit === space.unit && !isTimeUnit(unit))
  const hasLength = own !== undefined && !metric.timeUnit
  const readAs =
    said?.of === metric.distances ? said.unit : (tableUnits.get(metric.distances) ?? own)

  const correct = (unit: DistanceUnit | ''): void => {
    if (!unit) return
    const before = hasLength && readAs ? scaleFor(readAs, space).factor : 1
    const { factor, timeUnit } = scaleFor(unit, space)
    const distances = metric.distances.map((distance) => (distance / before) * factor)
    tableUnits.set(distances, unit)
    changeTravel('Correct Unit', { ...metric, distances, timeUnit })
  }
  return (
    <details>
      <summary>Correct the table’s unit</summary>
      {hasLength && readAs && (
        <Row caption="It was read as">
          <Choice
            label="The table was read as"
            value={readAs}
            options={UNITS.filter(([unit]) => !isTimeUnit(unit))}
            onChange={(unit) => setSaid({ unit, of: metric.distances })}
          />
        </Row>
      )}
      <Row caption="It is really in">
        <Choice
          label="The table is really in"
          value=""
          options={[['', 'Choose…'], ...UNITS]}
          onChange={correct}
        />
      </Row>
    </details>
  )
}
