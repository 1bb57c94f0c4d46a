import { useCallback, useSyncExternalStore } from 'react'
import { useMap } from 'react-leaflet'

/** The view's centre or zoom, or whatever else `read` takes from the map, as of its last move. */
export function useMapValue(read: (map: ReturnType<typeof useMap>) => number): number {
  const map = useMap()
  const subscribe = useCallback(
    (changed: () => void) => {
      map.on('moveend', changed)
      return () => void map.off('moveend', changed)
    },
    [map],
  )
  return useSyncExternalStore(subscribe, () => read(map))
}
