import { useEffect, useState } from 'react'

const MOMENT_MILLISECONDS = 150

/** Whether something has been true for a moment, so that what shows it does not flicker in a drag. */
export function useLingering(active: boolean): boolean {
  const [lingering, setLingering] = useState(false)
  useEffect(() => {
    if (!active) return undefined
    const timer = setTimeout(() => setLingering(true), MOMENT_MILLISECONDS)
    return () => {
      clearTimeout(timer)
      setLingering(false)
    }
  }, [active])
  return active && lingering
}
