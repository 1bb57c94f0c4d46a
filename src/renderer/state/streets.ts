/** The network's file as the main process has read it: for drawing, and for saying when it cannot be. */
import { create } from 'zustand'
import type { NetworkRead, Outcome } from '../../ipc/channels'
import { networkMetricFor } from '../../location/editing/switch-travel'
import type { Mode, Network } from '../../location/model/scenario'
import { isOsmPath } from '../../location/travel/network/network-travel'
import { travelOf } from '../../location/travel/travel-of'
import { bridge, tell } from '../bridge'
import { useAnswer } from './answer'
import { waitsForDialog } from './commands'
import { currentScenario, useDocument } from './document'
import { useEditor } from './editor'
import { travelOnNetwork } from './travel-actions'

interface Streets {
  /** What `read` or `fault` is about. */
  readonly key?: string
  readonly read?: NetworkRead
  readonly fault?: string
  /** A file that is being read, and the share of it that has been. */
  readonly reading?: { readonly network: Network; readonly share: number; readonly isNew: boolean }
  /** A chosen file that could not be read as it is. */
  readonly refused?: { readonly network: Network; readonly message: string }
}

export const useStreets = create<Streets>(() => ({}))

const CANCELLED = 'Reading the network was cancelled.'

let requests = 0
/** What was read of a chosen file, until the scenario takes it. A question may come between. */
let adopted: Pick<Streets, 'key' | 'read'> | undefined

function modeNow(): Mode {
  return networkMetricFor(currentScenario()).mode
}

function keyOf(network: Network): string {
  return JSON.stringify([useDocument.getState().id, modeNow(), network])
}

/** Undefined if it was cancelled, or another file was asked for meanwhile. */
async function read(network: Network, isNew: boolean): Promise<Outcome<NetworkRead> | undefined> {
  const request = ++requests
  useStreets.setState({ reading: { network, share: 0, isNew }, refused: undefined })
  const outcome = await bridge.request('network:read', {
    network: { ...network, lines: undefined },
    mode: modeNow(),
  })
  if (request !== requests) return undefined
  useStreets.setState({ reading: undefined })
  return outcome
}

export function cancelReading(): void {
  const { reading } = useStreets.getState()
  requests++
  tell('network:cancel')
  useStreets.setState({ reading: undefined, refused: undefined })
  if (!reading || reading.isNew) return
  tell('solver:stop')
  useStreets.setState({ fault: CANCELLED })
}

/** The scenario changes only once the file has been read. */
export async function adoptNetwork(network: Network): Promise<void> {
  const outcome = await read(network, true)
  if (outcome?.status === 'error')
    useStreets.setState({ refused: { network, message: outcome.message } })
  if (outcome?.status !== 'done') return
  const named = { ...network, fingerprint: outcome.value.fingerprint }
  adopted = { key: keyOf(named), read: outcome.value }
  travelOnNetwork('Set Network', named)
  if (currentScenario().demand.x.length === 0) useEditor.setState({ fitKey: {} })
}

export function followNetwork(): void {
  bridge.listen('network:offered', (offered) => {
    if (waitsForDialog()) return
    // A file that was lost and is found again keeps the way that it is read.
    const isLost = useStreets.getState().fault !== undefined && !isOsmPath(offered.path)
    void adoptNetwork({ ...(isLost && currentScenario().network), ...offered })
  })
  bridge.listen('network:progress', (share) =>
    useStreets.setState(({ reading }) => ({ reading: reading && { ...reading, share } })),
  )
  useDocument.subscribe(({ scenario, id }, before) => {
    if (id !== before.id || !scenario) {
      requests++
      useStreets.setState({}, true)
    }
    const network = scenario?.network?.path ? scenario.network : undefined
    const key = network && keyOf(network)
    const taken = adopted?.key === key ? adopted : undefined
    adopted = undefined
    if (taken) return useStreets.setState({ ...taken, fault: undefined })
    if (key === useStreets.getState().key) return
    useStreets.setState({ key, fault: undefined, ...(!network && { read: undefined }) })
    if (network) void refresh(network, key)
  })
  followRoadsOfAnswer()
}

/** The solver reads the file for itself. Where it has found other roads there, or none, so must the map. */
function followRoadsOfAnswer(): void {
  let followed: string | undefined
  useAnswer.subscribe(({ revision, roads, solution }) => {
    const { scenario, revision: current } = useDocument.getState()
    const { key, read: shown, reading, fault } = useStreets.getState()
    const network = scenario && travelOf(scenario).runsAlong
    if (!network?.path || revision !== current || reading) return
    // A file that neither could read may have another fault now.
    const failure = !roads && solution?.status === 'error' ? solution.message : undefined
    const hasOtherFault = failure !== undefined && failure !== fault && fault !== CANCELLED
    if (roads === shown?.fingerprint && !hasOtherFault) return
    const difference = `${key} ${shown?.fingerprint} ${roads} ${failure}`
    if (difference === followed) return
    followed = difference
    void refresh(network, key)
  })
}

async function refresh(network: Network, key?: string): Promise<void> {
  const outcome = await read(network, false)
  if (!outcome || key !== useStreets.getState().key) return
  useStreets.setState(
    outcome.status === 'done'
      ? { read: outcome.value, fault: undefined }
      : { read: undefined, fault: outcome.message },
  )
}
