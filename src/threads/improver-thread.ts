import { join } from 'node:path'
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads'
import type { Scenario } from '../location/model/scenario'
import type { ImproverBrief, ImproverLink, ImproverNews } from '../location/problem/search-aids'
import type { RoadMap } from '../location/travel/network/road-map'
import { RUNNING, SENT, type FromImprover, type ImproverData } from './improver-protocol'

const WAIT_MILLISECONDS = 10

/** The improver on the second core. Its owner is busy searching, and so reads its messages by hand. */
export function startImprover(
  scenario: Scenario,
  brief: ImproverBrief,
  roads?: RoadMap,
  folder = __dirname,
): ImproverLink {
  const { port1: inbox, port2: port } = new MessageChannel()
  const flags = new Int32Array(new SharedArrayBuffer(8))
  flags[RUNNING] = 1
  // Names and imported columns are most of a large scenario, and mean nothing here.
  const bare = { ...scenario, demand: { ...scenario.demand, name: [], attributes: [] } }
  const worker = new Worker(join(folder, 'improver-worker.cjs'), {
    workerData: { scenario: bare, brief, roads, port, flags } satisfies ImproverData,
    transferList: [port],
  })
  worker.unref()
  let [reached, read] = [0, 0]
  return {
    poll(steps) {
      if (reached < steps) Atomics.wait(flags, SENT, read, WAIT_MILLISECONDS)
      const news: ImproverNews[] = []
      for (; read < Atomics.load(flags, SENT); read++) {
        const message = receiveMessageOnPort(inbox)!.message as FromImprover
        if ('fault' in message) throw new Error(`The improver's thread failed: ${message.fault}`)
        news.push(message)
        reached = message.steps
      }
      return news
    },
    setRunning(isRunning) {
      Atomics.store(flags, RUNNING, Number(isRunning))
      Atomics.notify(flags, RUNNING)
    },
    close() {
      inbox.close()
      void worker.terminate()
    },
  }
}
