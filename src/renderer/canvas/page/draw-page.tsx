/** The map for a PNG or a PDF: the window's own layers, laid out again out of sight at the page's size. */
import { GridLayer, type Layer, type Map as LeafletMap } from 'leaflet'
import { useLayoutEffect, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { MapContainer, useMap } from 'react-leaflet'
import type { Backdrop } from '../../../location/model/scenario'
import { isSolved } from '../../../location/model/solution'
import { useAnswer } from '../../state/answer'
import { currentScenario } from '../../state/document'
import { useEditor } from '../../state/editor'
import { currentViewport, keepFractions } from '../camera'
import { extentOf } from '../extent'
import { IsMap } from '../is-map'
import { Legend } from '../legend'
import { mapOptions } from '../map-options'
import { loadBackdrop } from '../map/backdrop'
import { mapFilesRead } from '../map/use-map-file'
import { OnPage, PRINT_RATIO } from '../on-page'
import { PaintLayer } from '../paint-layer'
import { paintGrid } from '../paint/grid'
import { MapCredits, ScenarioDrawing } from '../scenario-drawing'
import { flatten } from './flatten'
import { PAGE_WIDTH, pageViewOf, type PageView } from './page-view'
import './page.css'

/** Tiles that take longer than this are left out. */
const TILE_MILLISECONDS = 15_000
/** Long enough for the layers to draw what has just arrived. */
const PAUSE_MILLISECONDS = 100

const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS))

/** It shows the scenario and the answer as they are when the promise settles. */
export async function drawPage(): Promise<OffscreenCanvas> {
  const { space, backdrop } = currentScenario()
  const view = viewForPage()
  const sheet = Object.assign(document.createElement('div'), { className: 'page-map', inert: true })
  sheet.dataset.theme = 'light'
  sheet.style.width = `${PAGE_WIDTH}px`
  document.body.append(sheet)
  const root = createRoot(sheet)
  try {
    const map = await new Promise<LeafletMap>((resolve) =>
      root.render(<PageMap isMap={space.kind === 'map'} view={view} onReady={resolve} />),
    )
    if (backdrop) await addBackdrop(map, backdrop)
    await untilDrawn(map)
    return flatten(sheet)
  } finally {
    root.unmount()
    sheet.remove()
  }
}

function viewForPage(): PageView {
  const answers = [useAnswer.getState().solution, useEditor.getState().baseline?.answer]
  const shown = currentViewport()
  const sites = answers
    .flatMap((answer) => (isSolved(answer) ? answer.facilities.map(({ site }) => site) : []))
    .filter((site) => shown.shows(shown.toScreen(site)))
  return pageViewOf(extentOf(currentScenario(), sites), shown)
}

interface Props {
  readonly isMap: boolean
  readonly view: PageView
  readonly onReady: (map: LeafletMap) => void
}

function PageMap({ isMap, view: { bounds, margin, height }, onReady }: Props): ReactNode {
  const [left, bottom, right, top] = bounds
  return (
    <OnPage value>
      <div className="canvas-view" style={{ height }}>
        <MapContainer
          {...mapOptions(isMap)}
          bounds={[
            [bottom, left],
            [top, right],
          ]}
          boundsOptions={{ padding: [margin, margin] }}
        >
          <IsMap value={isMap}>
            <Ready onReady={onReady} />
            {!isMap && <PaintLayer depth="ground" paint={paintGrid} />}
            <ScenarioDrawing isMap={isMap} />
          </IsMap>
        </MapContainer>
      </div>
      <Legend />
      {isMap && <MapCredits />}
    </OnPage>
  )
}

function Ready({ onReady }: Pick<Props, 'onReady'>): null {
  const map = useMap()
  useLayoutEffect(() => {
    keepFractions(map)
    onReady(map)
  }, [map, onReady])
  return null
}

/** The window has already told of a backdrop that cannot be read, and shows none either. */
async function addBackdrop(map: LeafletMap, backdrop: Backdrop): Promise<void> {
  const loaded = await loadBackdrop(backdrop, 'light').catch(() => undefined)
  if (loaded) sharpened(loaded.layer).addTo(map)
}

/** protomaps-leaflet draws each tile of 256 CSS pixels on a canvas whose side is `tileSize`. */
function sharpened(layer: Layer): Layer {
  return 'tileSize' in layer ? Object.assign(layer, { tileSize: 256 * PRINT_RATIO }) : layer
}

async function untilDrawn(map: LeafletMap): Promise<void> {
  const isLoading = (): boolean => {
    let found = false
    map.eachLayer((layer) => (found ||= layer instanceof GridLayer && layer.isLoading()))
    return found
  }
  const deadline = performance.now() + TILE_MILLISECONDS
  do await pause()
  while (isLoading() && performance.now() < deadline)
  const pictures = [...map.getContainer().querySelectorAll('img')].map((each) => each.decode())
  await Promise.allSettled([mapFilesRead(), document.fonts.ready, ...pictures])
  await pause()
}
