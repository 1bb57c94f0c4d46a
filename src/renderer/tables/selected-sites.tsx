import { Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { costUnit } from '../../location/travel/quantities'
import { plural } from '../../messages/numbers'
import { IconButton } from '../controls/icon-button'
import { NumberField } from '../controls/number-field'
import { deleteSelection } from '../state/actions'
import { useScenario } from '../state/document'
import { useSelected } from '../state/editor'
import { setSiteAmount } from '../state/goal-actions'
import { FieldTitle } from './field-title'

const TITLES = { capacity: 'Capacity', cost: 'Opening cost' }

/** Sets a capacity or an opening cost for all the selected sites at once. */
export function SelectedSites(): ReactNode {
  const scenario = useScenario()
  const { sites } = scenario
  const rows = useSelected('site')
  if (rows.length === 0) return null
  const hasCandidates = rows.some((row) => sites[row].role === 'candidate')
  return (
    <div className="inspector" role="group" aria-label="Selected sites">
      <header>
        <strong>{plural(rows.length, 'site')}</strong>
        <IconButton icon={Trash2} label="Delete the selection" onClick={deleteSelection} />
      </header>
      <div className="fields">
        {(hasCandidates ? (['capacity', 'cost'] as const) : (['capacity'] as const)).map(
          (field) => {
            const isMixed = rows.some((row) => sites[row][field] !== sites[rows[0]][field])
            return (
              <label key={field}>
                <FieldTitle
                  title={TITLES[field]}
                  unit={field === 'cost' ? costUnit(scenario) : ''}
                />
                <NumberField
                  label={TITLES[field]}
                  value={isMixed ? undefined : sites[rows[0]][field]}
                  placeholder={isMixed ? 'mixed' : 'none'}
                  onCommit={(value) => setSiteAmount(rows, field, value)}
                  onClear={() => setSiteAmount(rows, field, undefined)}
                />
              </label>
            )
          },
        )}
      </div>
    </div>
  )
}
