import type { ReactNode } from 'react'

const LINE = 'M0 6H22'
const BOX = 'M1 1H21V11H1Z'
const CROSS = 'M7 2L15 10M15 2L7 10'
const FIGURE_ONE = 'M9.2 4.4L11.4 3V9.4'

/** Outlines in a box of 22 by 12, which legend.css colours. As paths, they can be drawn for print too. */
const SHAPES = {
  facility: 'M5 6a6 6 0 0 0 12 0a6 6 0 0 0 -12 0',
  optimal: 'M3 6H19',
  room: BOX,
  near: BOX,
  baseline: 'M6 6a5 5 0 0 0 10 0a5 5 0 0 0 -10 0',
  critical: 'M11 0L17 6L11 12L5 6Z',
  'left-out': CROSS,
  displaced: LINE,
  route: LINE,
  far: LINE,
  'no-route': CROSS,
  'passed-over': LINE,
  joined: 'M7.5 6a3.5 3.5 0 0 0 7 0a3.5 3.5 0 0 0 -7 0',
  crossing: 'M7.5 2.5H14.5V9.5H7.5Z',
  existing: 'M6 1H16V11H6Z',
  candidate: 'M11 1L16.5 11H5.5Z',
}

export type SwatchKind = keyof typeof SHAPES

export function Swatch({ kind }: { kind: SwatchKind }): ReactNode {
  return (
    <svg className={`swatch ${kind}`} viewBox="0 0 22 12" aria-hidden>
      <path d={SHAPES[kind]} />
      {kind === 'facility' && <path className="figure" d={FIGURE_ONE} />}
    </svg>
  )
}
