import type { Bridge, Channel, Reply, Request } from '../ipc/channels'
import { notify } from './state/notices'

export const bridge = (window as unknown as { tropisite: Bridge }).tropisite

type Open = Exclude<Channel, 'file:dropped'>
type Payload<C extends Open> = Request<C> extends undefined ? [] : [Request<C>]

/** Asks the main process. A failure is shown to the analyst, and gives undefined. */
export async function ask<C extends Open>(
  channel: C,
  ...payload: Payload<C>
): Promise<Reply<C> | undefined> {
  const outcome = await bridge.request(channel, payload.at(0) as Request<C>)
  if (outcome.status === 'done') return outcome.value
  notify('error', outcome.message)
  return undefined
}

/** The same where no reply is needed. */
export function tell<C extends Open>(channel: C, ...payload: Payload<C>): void {
  void ask(channel, ...payload)
}
