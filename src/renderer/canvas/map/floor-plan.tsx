/** A picture under the grid, brought to scale by two clicks and a length. */
import type { ReactNode } from 'react'
import { separation, type Point } from '../../../location/geometry/point'
import type { Box } from '../../../location/model/scenario'
import { ask } from '../../bridge'
import { NumberQuestion } from '../../controls/number-question'
import { currentScenario, editFields } from '../../state/document'
import { chooseTool, useEditor } from '../../state/editor'
import { notify } from '../../state/notices'
import { fitTo, focusCanvas } from '../camera'
import { readBackdrop } from './read-backdrop'

const FIRST_WIDTH = 100

function placePlan(label: string, path: string, box: Box): void {
  editFields(label, { backdrop: { ...currentScenario().backdrop, kind: 'image', path, box } })
  fitTo(box)
}

export async function chooseFloorPlan(): Promise<void> {
  const path = await ask('backdrop:choose', 'image')
  if (!path) return
  try {
    const { width, height } = await createImageBitmap(new Blob([await readBackdrop(path)]))
    placePlan('Set Backdrop', path, [0, 0, FIRST_WIDTH, (FIRST_WIDTH * height) / width])
    chooseTool('scale')
    focusCanvas()
  } catch (error) {
    notify('error', `That file cannot be used as a floor plan. ${(error as Error).message}`)
  }
}

function close(): void {
  useEditor.setState({ measured: undefined })
}

export function ScalePlanDialog(): ReactNode {
  const measured = useEditor((state) => state.measured)
  return measured && <LengthDialog measured={measured} />
}

function LengthDialog({ measured }: { readonly measured: readonly [Point, Point] }): ReactNode {
  const { backdrop, space } = currentScenario()
  const scale = (length: number): void => {
    close()
    if (backdrop?.kind !== 'image') return
    const [left, bottom, right, top] = backdrop.box
    const factor = length / separation(...measured)
    placePlan('Scale Floor Plan', backdrop.path, [
      left,
      bottom,
      left + factor * (right - left),
      bottom + factor * (top - bottom),
    ])
  }
  return (
    <NumberQuestion
      title="Scale the floor plan"
      question={`How far apart are the two points${space.unit ? `, in ${space.unit}` : ''}?`}
      verb="Scale"
      faultOf={(length) =>
        length > 0 && length < 1e12 ? undefined : 'a length must be above 0 and below 10¹²'
      }
      onAnswer={scale}
      onClose={close}
    />
  )
}
