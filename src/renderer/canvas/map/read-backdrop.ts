import { bridge } from '../../bridge'

/** A part of a backdrop's file, or all of it. Throws with the reason if it cannot be read. */
export async function readBackdrop(
  path: string,
  offset = 0,
  length = Number.MAX_SAFE_INTEGER,
): Promise<ArrayBuffer> {
  const outcome = await bridge.request('backdrop:read', { path, offset, length })
  if (outcome.status === 'error') throw new Error(outcome.message)
  return outcome.value.slice().buffer
}
