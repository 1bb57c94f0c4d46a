import { useEffect, useState, type ReactNode } from 'react'
import { ComboBox, Input, ListBox, ListBoxItem, Popover } from 'react-aria-components'
import { parsePair } from '../../../formats/text/angles'
import type { Point } from '../../../location/geometry/point'
import { placeFault } from '../../../location/model/validity'
import { formatPlace } from '../../../location/travel/quantities'
import { formatNumber } from '../../../messages/numbers'
import { currentScenario } from '../../state/document'
import { notify } from '../../state/notices'
import { focusCanvas, goTo } from '../camera'
import type { FoundTown } from './gazetteer'
import { loadGazetteer } from './towns'
import './town-search.css'

const TOWN_ZOOM = 10.5
/** Enough for every Springfield. */
const MOST_TOWNS = 40

interface Place {
  readonly id: string
  readonly name: string
  readonly detail: string
  readonly at: Point
}

async function search(query: string): Promise<Place[]> {
  const [first, second] = parsePair(query) ?? []
  if (first && second) {
    const at: Point =
      first.axis === 'x' ? [first.degrees, second.degrees] : [second.degrees, first.degrees]
    const scenario = currentScenario()
    return placeFault(scenario.space, at)
      ? []
      : [{ id: 'typed', name: formatPlace(scenario, at), detail: '', at }]
  }
  const towns = query.trim().length < 2 ? [] : await findTowns(query)
  return towns.map(({ town: [name, lon, lat, population], region, otherName }) => ({
    id: `${name} ${lon} ${lat}`,
    name: otherName ? `${name} (${otherName})` : name,
    // GeoNames gives 0 where it has no count.
    detail: population > 0 ? `${region} · ${formatNumber(population)}` : region,
    at: [lon, lat],
  }))
}

async function findTowns(query: string): Promise<FoundTown[]> {
  try {
    return (await loadGazetteer()).find(query, MOST_TOWNS)
  } catch {
    notify('error', 'The list of towns could not be read.')
    return []
  }
}

export function TownSearch(): ReactNode {
  const [query, setQuery] = useState('')
  const [places, setPlaces] = useState<readonly Place[]>([])
  useEffect(() => {
    let wanted = true
    void search(query).then((found) => wanted && setPlaces(found))
    return () => void (wanted = false)
  }, [query])
  const visit = (place: Place | undefined): void => {
    if (!place) return
    goTo(place.at, TOWN_ZOOM)
    setQuery('')
    focusCanvas()
  }
  return (
    <ComboBox
      aria-label="Find a town, or latitude and longitude"
      items={places}
      inputValue={query}
      onInputChange={setQuery}
      value={null}
      onChange={(id) => visit(places.find((place) => place.id === id))}
      allowsCustomValue
      allowsEmptyCollection
    >
      <Input
        className="floating town-search"
        placeholder="Town, or lat, lon"
        onKeyDown={({ key, currentTarget }) => {
          // The list on screen can be a keystroke behind, or still loading.
          if (key === 'Enter' && !currentTarget.getAttribute('aria-activedescendant'))
            void search(query).then(([first]) => visit(first))
        }}
      />
      <Popover className="popover town-list" placement="bottom start" offset={4}>
        <ListBox renderEmptyState={() => <p className="menu-item hint">Nothing found</p>}>
          {({ name, detail }: Place) => (
            <ListBoxItem className="menu-item" textValue={name}>
              <span>{name}</span>
              <span className="hint">{detail}</span>
            </ListBoxItem>
          )}
        </ListBox>
      </Popover>
    </ComboBox>
  )
}
