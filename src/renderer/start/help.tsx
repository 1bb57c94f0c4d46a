import type { ReactNode } from 'react'
import { Facts } from '../controls/layout'
import { Modal } from '../controls/modal'
import { useShell } from '../state/shell'

const SHORTCUTS = [
  ['V, P, T', 'Select, add demand points, place the trial pin'],
  ['A, F', 'Draw an allowed or a forbidden box; with Shift, a polygon'],
  ['B, E, C', 'Draw a band, add an existing site, add a candidate site'],
  ['L', 'Draw an aisle, for travel to follow'],
  ['Shift + drag', 'Select the points in a rectangle; Shift + click adds one'],
  ['Alt + drag', 'Move without snapping'],
  ['Double-click', 'Finish a polygon or an aisle, or remove one of its corners'],
  ['Arrows', 'Nudge the selection, or pan if there is none'],
  ['Space', 'Use the tool at the middle of the view'],
  ['Enter, Escape', 'Finish a polygon; cancel, or deselect'],
  ['F2, Delete', 'Rename the selection; delete it'],
  ['Ctrl + C, Ctrl + V', 'Copy the selected rows; paste a column into cells, or a table to import'],
  ['Right-click', 'What can be done with a point, a facility, a row or a place'],
  ['+, −', 'Zoom'],
] as const

function close(): void {
  useShell.setState({ showsHelp: false })
}

export default function Help(): ReactNode {
  return (
    <Modal title="Shortcuts and credits" onClose={close}>
      <Facts facts={SHORTCUTS} />
      <p className="hint">
        The closed forms are from N. Krivulin, “Algebraic solutions of tropical optimization
        problems”, Lobachevskii Journal of Mathematics 36(4), 2015. Coasts, borders and lakes:
        Natural Earth, public domain. Towns: GeoNames, CC BY 4.0. Coordinate systems: the EPSG
        dataset of the IOGP. Integer programs: HiGHS. GIS files: gdal3.js, with GDAL, PROJ, GEOS,
        SpatiaLite and others, under the GNU licences and notices in gdal-notices.txt. Tropisite is
        under the MIT licence.
      </p>
      <footer>
        <button className="primary" onClick={close}>
          Close
        </button>
      </footer>
    </Modal>
  )
}
