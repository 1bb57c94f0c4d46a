/** One speed with its unit, and the unit that times are read in. */
import { useState, type ReactNode } from 'react'
import { UNIT_NAMES } from '../../formats/import/distances/unit-sizes'
import {
  inTimeUnit,
  speedIn,
  speedUnitsFor,
  timeUnitOf,
  withoutSpeed,
  withSpeeds,
  type SpeedUnit,
} from '../../location/editing/timing'
import { TIME_UNITS } from '../../location/model/time-units'
import { speedFault } from '../../location/model/validity'
import { travelOf } from '../../location/travel/travel-of'
import { Choice } from '../controls/choice'
import { Row } from '../controls/layout'
import { NumberField } from '../controls/number-field'
import type { Refusal } from '../controls/text-field'
import { currentScenario, useDocument } from '../state/document'
import { changeTravel } from '../state/travel-actions'

function setSpeeds(first: number, second: number, unit: SpeedUnit): Refusal {
  return (
    speedFault(first) ??
    speedFault(second) ??
    changeTravel('Change Speed', withSpeeds(currentScenario(), [first, second], unit))
  )
}

export function SpeedFields({
  speed,
  perAxis,
}: {
  speed: readonly [number, number]
  /** Whether to offer a second speed. Two that differ are always shown. */
  perAxis: boolean
}): ReactNode {
  const units = speedUnitsFor(useDocument((state) => state.scenario!.space))
  const [chosen, choose] = useState<string>()
  const unit = units.find(({ name }) => name === chosen) ?? units[0]
  const scenario = currentScenario()
  const { pace, isTimed, unit: timeLabel } = travelOf(scenario)
  // A file can give a speed per a time of its own naming, or of none.
  const isForeign = isTimed && !timeUnitOf(scenario)
  const [first, second] = speed.map((each) => (isForeign ? each : speedIn(scenario, each, unit)))
  const differ = first !== second

  const change = (along: number, across: number): Refusal =>
    isForeign
      ? (speedFault(along) ??
        speedFault(across) ??
        changeTravel('Change Speed', pace!.changed({ speed: [along, across] })))
      : setSpeeds(along, across, unit)
  const changeUnit = (name: string): void => {
    const next = units.find((each) => each.name === name)
    choose(name)
    if (next && isTimed) setSpeeds(first, second, next)
  }
  return (
    <>
      <Row caption={differ ? 'Speed, first axis' : 'Speed'}>
        <NumberField
          className="short"
          label="Speed"
          value={isTimed ? first : undefined}
          placeholder="none"
          onCommit={(value) => change(value, differ ? second : value)}
          onClear={() =>
            isTimed ? changeTravel('Remove Speed', withoutSpeed(scenario)) : undefined
          }
        />
        <Choice
          label="Unit of speed"
          value={isForeign ? '' : unit.name}
          options={[
            ...(isForeign ? [['', `per ${timeLabel || '…'}`] as const] : []),
            ...units.map(({ name }) => [name, name] as const),
          ]}
          onChange={changeUnit}
        />
      </Row>
      {isTimed && (perAxis || differ) && (
        <Row caption="On the second axis">
          <NumberField
            className="short"
            label="Speed along the second axis"
            value={differ ? second : undefined}
            placeholder="same"
            onCommit={(value) => change(first, value)}
            onClear={() => change(first, first)}
          />
          {!isForeign && unit.name}
        </Row>
      )}
      <TimesIn />
    </>
  )
}

export function TimesIn(): ReactNode {
  const timeUnit = useDocument(({ scenario }) => timeUnitOf(scenario!))
  if (!timeUnit) return null
  return (
    <Row caption="Times in">
      <Choice
        label="Unit of time"
        value={timeUnit}
        options={TIME_UNITS.map((unit) => [unit, UNIT_NAMES[unit]] as const)}
        onChange={(unit) => changeTravel('Change Unit', inTimeUnit(currentScenario(), unit))}
      />
    </Row>
  )
}
