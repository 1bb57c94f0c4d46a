import type { ReactNode } from 'react'
import { networkName } from '../../location/describe/assumptions'
import type { Mode, Network, NetworkMetric } from '../../location/model/scenario'
import { speedFault } from '../../location/model/validity'
import { isOsmPath } from '../../location/travel/network/network-travel'
import {
  ROAD_CLASSES,
  usualSpeed,
  type RoadClass,
} from '../../location/travel/network/road-classes'
import { travelOf } from '../../location/travel/travel-of'
import { tell } from '../bridge'
import { Choice } from '../controls/choice'
import { Row } from '../controls/layout'
import { NumberField } from '../controls/number-field'
import { Switch } from '../controls/switch'
import { TextField } from '../controls/text-field'
import { currentScenario, editFields, useDocument } from '../state/document'
import { joinCrossings } from '../state/network-actions'
import { useStreets } from '../state/streets'
import { changeTravel } from '../state/travel-actions'

const MODE_OPTIONS = [
  ['car', 'Car'],
  ['bike', 'Bike'],
  ['foot', 'Foot'],
] as const
const COSTS = [
  ['distance', 'Shortest'],
  ['time', 'Quickest'],
] as const
const DIRECTIONS = [
  ['outbound', 'From the facility'],
  ['inbound', 'To the facility'],
] as const

const SPEED_HINTS: Readonly<Record<Mode, string>> = {
  car: 'A car goes at the signed limit, or else as shown in grey, and slows at junctions. A speed that you type is the average, stops included, unless the limit is lower.',
  bike: 'A lower speed limit takes their place.',
  foot: 'A lower speed limit takes their place.',
}

function changing(metric: NetworkMetric): (fields: Partial<NetworkMetric>) => void {
  return (fields) => changeTravel('Change Travel', { ...metric, ...fields })
}

/** Whether the roads have OpenStreetMap's classes: an extract's do, and a layer's may. */
function useHasClasses(): boolean {
  const isOsm = useDocument((state) => isOsmPath(state.scenario!.network?.path ?? ''))
  return useStreets((state) => state.read?.hasClasses) ?? isOsm
}

/** The two settings that are part of the question itself. */
export function RouteChoice({ metric }: { metric: NetworkMetric }): ReactNode {
  const hasClasses = useHasClasses()
  const change = changing(metric)
  return (
    <div className="row choice">
      <span>Route</span>
      <Choice
        label="Route"
        value={metric.cost}
        options={COSTS}
        onChange={(cost) => change({ cost })}
      />
      {hasClasses && (
        <Choice
          label="Travel by"
          value={metric.mode}
          options={MODE_OPTIONS}
          onChange={(mode) => change({ mode })}
        />
      )}
    </div>
  )
}

export function NetworkFields({ metric }: { metric: NetworkMetric }): ReactNode {
  const network = useDocument((state) => state.scenario!.network)!
  const isMap = useDocument((state) => state.scenario!.space.kind === 'map')
  const isOsm = isOsmPath(network.path ?? '')
  const isTimed = metric.cost === 'time'
  const change = changing(metric)
  return (
    <>
      <div className="row">
        <span className="network-name">{networkName(network)}</span>
        <div>
          <button onClick={() => tell('network:choose')}>
            {network.path ? 'Change…' : 'Use a file…'}
          </button>
        </div>
      </div>
      {network.path && !isOsm && <LayerColumns network={network} />}
      <Row caption="Direction">
        <Choice
          label="Direction"
          value={metric.direction}
          options={DIRECTIONS}
          onChange={(direction) => change({ direction })}
        />
      </Row>
      <Switch
        label="Count the straight leg to the network"
        checked={metric.access}
        onChange={(access) => change({ access })}
      />
      {!isMap && isTimed && (
        <Row caption="Aisles’ speeds are per">
          <TextField
            className="short"
            label="Unit of time"
            value={metric.timeUnit ?? ''}
            placeholder="s, min"
            onCommit={(text) => change({ timeUnit: text || undefined })}
          />
        </Row>
      )}
      {isMap && isTimed && <RoadSpeeds metric={metric} isLayer={!isOsm} />}
      {isMap && (
        <p className="hint">Not modelled: {travelOf(currentScenario()).caveat?.toLowerCase()}.</p>
      )}
    </>
  )
}

function LayerColumns({ network }: { network: Network }): ReactNode {
  const columns = useStreets((state) => state.read?.columns) ?? []
  const choice = (field: 'speedColumn' | 'oneWayColumn', caption: string): ReactNode => (
    <Row caption={caption}>
      <Choice
        label={caption}
        value={network[field] ?? ''}
        options={[...new Set(['', network[field] ?? '', ...columns])].map((name) => [
          name,
          name || 'None',
        ])}
        onChange={(name) =>
          editFields('Change Network', { network: { ...network, [field]: name || undefined } })
        }
      />
    </Row>
  )
  return (
    <>
      {choice('speedColumn', 'Speed column')}
      {choice('oneWayColumn', 'One-way column')}
      <Switch
        label="Join lines where they cross"
        checked={network.joinCrossings ?? false}
        onChange={joinCrossings}
      />
    </>
  )
}

function RoadSpeeds({ metric, isLayer }: { metric: NetworkMetric; isLayer: boolean }): ReactNode {
  const hasClasses = useHasClasses()
  const { mode, speeds } = metric
  const setSpeed = (roadClass: RoadClass, speed?: number): void => {
    const others = Object.entries(speeds?.[mode] ?? {}).filter(([key]) => key !== roadClass)
    const own = Object.fromEntries(speed === undefined ? others : [...others, [roadClass, speed]])
    editFields('Change Speed', { metric: { ...metric, speeds: { ...speeds, [mode]: own } } })
  }
  const showsLine = !hasClasses || (isLayer && speeds?.[mode]?.line !== undefined)
  const classes = ROAD_CLASSES.filter(
    (each) => each === 'off-road' || (each === 'line' ? showsLine : hasClasses),
  )
  return (
    <details>
      <summary>Speeds, in km/h</summary>
      <p className="hint">
        {hasClasses ? SPEED_HINTS[mode] : 'A line’s own speed takes their place.'} Clear one to
        reset it.
      </p>
      {classes.map((roadClass) => {
        const caption = roadClass[0].toUpperCase() + roadClass.slice(1).replace('_', ' ')
        return (
          <Row key={roadClass} caption={caption}>
            <NumberField
              className="short"
              label={`Speed: ${caption}`}
              value={speeds?.[mode]?.[roadClass]}
              placeholder={String(usualSpeed(roadClass, mode))}
              onCommit={(speed) => speedFault(speed) ?? setSpeed(roadClass, speed)}
              onClear={() => setSpeed(roadClass)}
            />
          </Row>
        )
      })}
    </details>
  )
}
