import { useRef, type ReactNode } from 'react'
import { DEFAULT_TOLERANCE } from '../../location/model/scenario'
import type { Solved } from '../../location/model/solution'
import { formatValue, shownValue } from '../../location/travel/quantities'
import { formatPercent } from '../../messages/numbers'
import { Row, Section } from '../controls/layout'
import { NumberField } from '../controls/number-field'
import { beginGesture, editFields, hasEnded, useScenario, type Gesture } from '../state/document'

export function Shading({ answer }: { answer: Solved }): ReactNode {
  const { nearOptimal } = useScenario()
  const { target, tolerance = DEFAULT_TOLERANCE } = nearOptimal
  const { figure } = answer
  const gesture = useRef<Gesture>(undefined)
  const share =
    target === undefined
      ? tolerance
      : Math.max(
          0,
          ((figure.isMaximized ? -1 : 1) * (target - answer.value)) / Math.abs(answer.value || 1),
        )
  const shade = (setting: typeof nearOptimal, within?: Gesture): void =>
    editFields(
      'Change Shading',
      { nearOptimal: { ...nearOptimal, tolerance: undefined, target: undefined, ...setting } },
      within,
    )
  const slideTo = (percent: number): void => {
    if (!gesture.current || hasEnded(gesture.current)) gesture.current = beginGesture()
    shade({ tolerance: percent / 100 }, gesture.current)
  }
  const summary = (
    <strong>
      {formatPercent(share)} · {formatValue(figure, answer.level)}
    </strong>
  )
  return (
    <Section title="Shade sites within" aside={summary}>
      <input
        type="range"
        aria-label="Tolerance in percent"
        min={0}
        max={50}
        step={0.5}
        value={100 * share}
        onPointerDown={() => (gesture.current = undefined)}
        onFocus={() => (gesture.current = undefined)}
        onChange={(event) => slideTo(event.target.valueAsNumber)}
      />
      <Row caption={`Or ${figure.isMaximized ? 'down' : 'up'} to a target`}>
        <NumberField
          label="Target"
          value={target && Number(shownValue(figure, target).toPrecision(15))}
          placeholder="none"
          onCommit={(value) => shade({ target: value * (figure.average?.divisor ?? 1) })}
          onClear={() => shade({ tolerance: DEFAULT_TOLERANCE })}
        />
      </Row>
    </Section>
  )
}
