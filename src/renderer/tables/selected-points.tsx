import { Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { PLAIN_VALUES } from '../../location/model/demand'
import { hasCapacities } from '../../location/model/goal'
import { nameOf } from '../../location/model/names'
import { costUnit, distanceUnit } from '../../location/travel/quantities'
import { plural } from '../../messages/numbers'
import { IconButton } from '../controls/icon-button'
import { NumberField } from '../controls/number-field'
import { deleteSelection, setDemand } from '../state/actions'
import { useAnswered, useSettledScenario } from '../state/derived'
import { useSelected } from '../state/editor'
import { FieldTitle } from './field-title'
import { PointFigures } from './point-figures'

const TITLES = { weight: 'Weight', offset: 'Offset', limit: 'Limit', load: 'Load' }

/** Sets a weight, an offset, a limit or a load for all the selected points at once. */
export function SelectedPoints(): ReactNode {
  const [scenario, answered] = [useSettledScenario(), useAnswered()]
  const rows = useSelected('demand')
  if (rows.length === 0) return null
  const title =
    rows.length === 1
      ? nameOf(scenario, { kind: 'demand', index: rows[0] })
      : plural(rows.length, 'point')
  const units = { weight: '', offset: costUnit(scenario), limit: distanceUnit(scenario), load: '' }
  const keys = [
    'weight',
    'offset',
    'limit',
    ...(hasCapacities(scenario) ? (['load'] as const) : []),
  ] as const
  return (
    <div className="inspector" role="group" aria-label="Selected points">
      <header>
        <strong>{title}</strong>
        <IconButton icon={Trash2} label="Delete the selection" onClick={deleteSelection} />
      </header>
      {answered && rows.length === 1 && <PointFigures {...answered} row={rows[0]} />}
      <div className="fields">
        {keys.map((key) => {
          const values = scenario.demand[key]
          const isMixed = rows.some((row) => values[row] !== values[rows[0]])
          return (
            <label key={key}>
              <FieldTitle title={TITLES[key]} unit={units[key]} />
              <NumberField
                label={TITLES[key]}
                value={isMixed ? undefined : values[rows[0]]}
                placeholder={isMixed ? 'mixed' : key === 'load' ? 'weight' : 'none'}
                onCommit={(value) => setDemand(rows, key, value)}
                onClear={() => setDemand(rows, key, PLAIN_VALUES[key])}
              />
            </label>
          )
        })}
      </div>
    </div>
  )
}
