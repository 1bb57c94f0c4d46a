/** The improver's thread. It runs for as long as it may, and its owner ends it. */
import { workerData } from 'node:worker_threads'
import { loadResources } from '../disk/resources'
import { problemOf } from '../location/problem/location-problem'
import { Improver } from '../location/solvers/p-centre/improver'
import { RUNNING, SENT, type FromImprover, type ImproverData } from './improver-protocol'

const { scenario, brief, roads, port, flags } = workerData as ImproverData

function send(message: FromImprover): void {
  port.postMessage(message)
  Atomics.add(flags, SENT, 1)
  Atomics.notify(flags, SENT)
}

async function improve(): Promise<void> {
  const withoutFile = { ...scenario, network: scenario.network && {} }
  const resources = { ...(await loadResources(withoutFile)), roads }
  const improver = new Improver(problemOf(scenario, undefined, resources), brief)
  for (;;) {
    Atomics.wait(flags, RUNNING, 0)
    send(improver.advance())
  }
}

improve().catch((error: unknown) => send({ fault: String(error) }))
