import type { ReactNode } from 'react'
import { settingOf, withSetting, type GoalSetting } from '../../location/goals/settings'
import { goalOf } from '../../location/model/goal'
import { distanceUnit } from '../../location/travel/quantities'
import { Row } from '../controls/layout'
import { NumberField } from '../controls/number-field'
import { currentScenario, editFields, useDocument } from '../state/document'

/** The control for one of the goal's numbers. */
export function SettingField({ setting }: { setting: GoalSetting }): ReactNode {
  const { measure, caption, label, editLabel, placeholder, fault } = setting
  const value = useDocument(({ scenario }) => settingOf(goalOf(scenario!), setting))
  const unit = useDocument(({ scenario }) => distanceUnit(scenario!))
  const inPercent = measure === 'share'
  const change = (next: number | undefined): void =>
    editFields(editLabel, { objective: withSetting(goalOf(currentScenario()), setting, next) })
  return (
    <Row caption={caption}>
      <NumberField
        label={label}
        value={inPercent && value ? Number((100 * value).toPrecision(13)) : value}
        placeholder={placeholder}
        onCommit={(typed) =>
          fault(typed) ?? change(inPercent ? Number((typed / 100).toPrecision(15)) : typed)
        }
        onClear={placeholder ? () => change(undefined) : undefined}
      />
      {inPercent ? '%' : unit}
    </Row>
  )
}
