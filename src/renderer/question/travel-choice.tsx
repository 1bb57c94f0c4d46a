import { SlidersHorizontal } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { networkName } from '../../location/describe/assumptions'
import { tableOf } from '../../location/model/remembered-travel'
import type { Metric } from '../../location/model/scenario'
import { PLANAR_NAMES } from '../../location/travel/planar'
import { travelOf } from '../../location/travel/travel-of'
import { tell } from '../bridge'
import { focusCanvas } from '../canvas/camera'
import { Choice } from '../controls/choice'
import { IconButton } from '../controls/icon-button'
import { currentScenario, useDocument } from '../state/document'
import { chooseTool } from '../state/editor'
import {
  travelByTable,
  travelInPlane,
  travelOnGlobe,
  travelOnNetwork,
} from '../state/travel-actions'
import { AxesFields } from './axes-fields'
import { NetworkFields, RouteChoice } from './network-fields'
import { SpaceFields } from './space-fields'
import { SpeedFields, TimesIn } from './speed-fields'
import { TableUnit } from './table-unit'

const HINTS: Readonly<Record<Metric['kind'], string>> = {
  chebyshev: 'Both axes move at once, so the longer one counts: cranes, gantries, plotters.',
  rectilinear: 'One axis after the other: street grids and aisles.',
  euclidean: 'As the crow flies: aircraft, radio, open country.',
  matrix: 'The imported road distances or times. The table is kept while you try another kind.',
  'great-circle': 'As the crow flies over the globe, at any range.',
  network: 'With no candidate sites, a facility may stand anywhere along the network.',
}

function chooseKind(kind: Metric['kind']): void {
  const { network, space } = currentScenario()
  if (kind === 'great-circle') travelOnGlobe()
  else if (kind === 'matrix') travelByTable()
  else if (kind === 'network' && network) travelOnNetwork('Change Distance', network)
  else if (kind === 'network' && space.kind === 'map') tell('network:choose')
  else if (kind === 'network') {
    travelOnNetwork('Change Distance', { lines: [] })
    chooseTool('aisle')
    focusCanvas()
  } else travelInPlane(kind)
}

/** The kind of distance, with its settings folded away until they are wanted. */
export function TravelChoice(): ReactNode {
  const metric = useDocument((state) => state.scenario!.metric)
  const isMap = useDocument((state) => state.scenario!.space.kind === 'map')
  const hasTable = useDocument((state) => tableOf(state.scenario!) !== undefined)
  const [isOpen, setOpen] = useState(false)
  const { axes, globe, table, network, name, details } = travelOf(currentScenario())
  const roads = useDocument((state) => state.scenario!.network)
  const summary = network && roads ? `Along ${networkName(roads)}` : details.join(', ')
  const kinds = Object.entries({
    ...PLANAR_NAMES,
    ...(isMap
      ? { 'great-circle': 'Great circle', network: 'Along roads' }
      : { network: 'Along aisles' }),
    ...(hasTable && { matrix: 'From a table' }),
    [metric.kind]: name,
  }) as [Metric['kind'], string][]
  return (
    <>
      <div className="row choice">
        <span>Travel</span>
        <Choice label="Distance" value={metric.kind} options={kinds} onChange={chooseKind} />
        <IconButton
          icon={SlidersHorizontal}
          label="Speed, units and other settings"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        />
      </div>
      {network && <RouteChoice metric={network} />}
      {table && <p className="hint">Moving a point or a site does not change the table.</p>}
      {!isOpen && summary && <p className="hint details">{summary}</p>}
      {isOpen && (
        <div className="settings">
          <p className="hint">{HINTS[metric.kind]}</p>
          {axes && <AxesFields metric={axes} />}
          {globe && <SpeedFields speed={globe.speed} perAxis={false} />}
          {table && <TimesIn />}
          {metric.kind === 'matrix' && <TableUnit metric={metric} />}
          {network && <NetworkFields metric={network} />}
          <SpaceFields />
        </div>
      )}
    </>
  )
}
