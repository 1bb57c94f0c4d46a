import { SlidersHorizontal } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { networkName } from '../../location/describe/assumptions'
import { tableOf } from '../../location/model/remembered-travel'
import type { Metric, PlaneMetric } from '../../location/model/scenario'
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

interface TravelOffer {
  /** Its name in the list, if the scenario can use it. */
  readonly name: string | false
  readonly hint: string
  readonly choose: () => void
}

function offersFor(isMap: boolean, hasTable: boolean): Record<Metric['kind'], TravelOffer> {
  const inPlane = (kind: PlaneMetric['kind'], hint: string): TravelOffer => ({
    name: PLANAR_NAMES[kind],
    hint,
    choose: () => travelInPlane(kind),
  })
  return {
    chebyshev: inPlane(
      'chebyshev',
      'Both axes move at once, so the longer one counts: cranes, gantries, plotters.',
    ),
    rectilinear: inPlane('rectilinear', 'One axis after the other: street grids and aisles.'),
    euclidean: inPlane('euclidean', 'As the crow flies: aircraft, radio, open country.'),
    'great-circle': {
      name: isMap && 'Great circle',
      hint: 'As the crow flies over the globe, at any range.',
      choose: travelOnGlobe,
    },
    network: {
      name: isMap ? 'Along roads' : 'Along aisles',
      hint: `With no candidate sites, a facility may stand anywhere along ${isMap ? 'an ordinary road' : 'the network'}.`,
      choose: chooseNetwork,
    },
    matrix: {
      name: hasTable && 'From a table',
      hint: 'The imported road distances or times. The table is kept while you try another kind.',
      choose: travelByTable,
    },
  }
}

function chooseNetwork(): void {
  const { network, space } = currentScenario()
  if (network) return travelOnNetwork('Change Distance', network)
  if (space.kind === 'map') return tell('network:choose')
  travelOnNetwork('Change Distance', { lines: [] })
  chooseTool('aisle')
  focusCanvas()
}

/** What is always in view, and the settings that are folded away. */
function controlsFor(metric: Metric): { shown?: ReactNode; folded: ReactNode } {
  switch (metric.kind) {
    case 'chebyshev':
    case 'rectilinear':
    case 'euclidean':
      return { folded: <AxesFields metric={metric} /> }
    case 'great-circle':
      return { folded: <SpeedFields speed={metric.speed} perAxis={false} /> }
    case 'network':
      return { shown: <RouteChoice metric={metric} />, folded: <NetworkFields metric={metric} /> }
    case 'matrix':
      return {
        shown: <p className="hint">Moving a point or a site does not change the table.</p>,
        folded: (
          <>
            <TimesIn />
            <TableUnit metric={metric} />
          </>
        ),
      }
  }
}

/** The kind of distance, with its settings folded away until they are wanted. */
export function TravelChoice(): ReactNode {
  const metric = useDocument((state) => state.scenario!.metric)
  const isMap = useDocument((state) => state.scenario!.space.kind === 'map')
  const hasTable = useDocument((state) => tableOf(state.scenario!) !== undefined)
  const [isOpen, setOpen] = useState(false)
  const roads = useDocument((state) => travelOf(state.scenario!).runsAlong)
  const summary = roads
    ? `Along ${networkName(roads)}`
    : travelOf(currentScenario()).details.join(', ')
  const offers = offersFor(isMap, hasTable)
  const kinds = Object.entries(offers).flatMap(([kind, { name }]) =>
    name ? [[kind as Metric['kind'], name] as const] : [],
  )
  const { shown, folded } = controlsFor(metric)
  return (
    <>
      <div className="row choice">
        <span>Travel</span>
        <Choice
          label="Distance"
          value={metric.kind}
          options={kinds}
          onChange={(kind) => offers[kind].choose()}
        />
        <IconButton
          icon={SlidersHorizontal}
          label="Speed, units and other settings"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        />
      </div>
      {shown}
      {!isOpen && summary && <p className="hint details">{summary}</p>}
      {isOpen && (
        <div className="settings">
          <p className="hint">{offers[metric.kind].hint}</p>
          {folded}
          <SpaceFields />
        </div>
      )}
    </>
  )
}
