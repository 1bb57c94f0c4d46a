import type { ReactNode } from 'react'
import type { Matrix, Scalar } from '../../tropical/semifield'

const MOST_SHOWN = 12

export function showScalar(entry: Scalar | undefined, absent = '·'): string {
  return typeof entry === 'number' ? String(Number(entry.toPrecision(6))).replace('-', '−') : absent
}

/** A matrix in brackets, or the top left corner of a large one. */
export function MatrixView({ rows, absent }: { rows: Matrix; absent?: string }): ReactNode {
  const width = Math.min(rows[0]?.length ?? 0, MOST_SHOWN)
  const isCut = rows.length > MOST_SHOWN || rows[0]?.length > MOST_SHOWN
  return (
    <>
      <span className="matrix" style={{ gridTemplateColumns: `repeat(${width}, auto)` }}>
        {rows
          .slice(0, MOST_SHOWN)
          .flatMap((row, i) =>
            row
              .slice(0, width)
              .map((entry, j) => <span key={`${i} ${j}`}>{showScalar(entry, absent)}</span>),
          )}
      </span>
      {isCut && (
        <span className="hint">
          {' '}
          … of {rows.length} × {rows[0].length}
        </span>
      )}
    </>
  )
}
