/** A virtual table of editable cells, whose selection is the canvas's. */
import { ArrowDown, ArrowUp } from 'lucide-react'
import {
  memo,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react'
import { flushSync } from 'react-dom'
import { select, toggleSelected, useSelected } from '../state/editor'
import type { Sort } from './row-order'
import { useVisibleRows } from './use-visible-rows'

export interface Column {
  readonly title: string
  /** A CSS grid track. */
  readonly width: string
  readonly isText?: boolean
  readonly cell: (row: number) => ReactNode
  readonly sortKey: (row: number) => number | string
}

interface Props {
  readonly kind: 'demand' | 'site'
  readonly label: string
  readonly columns: readonly Column[]
  /** The rows to list, by their index in the scenario. */
  readonly order: readonly number[]
  readonly sort?: Sort
  readonly onSort: (sort: Sort | undefined) => void
  readonly onPick: (row: number) => void
  readonly classOf: (row: number) => string
}

export function DataTable({
  kind,
  label,
  columns,
  order,
  sort,
  onSort,
  onPick,
  classOf,
}: Props): ReactNode {
  const { scroller, first, count, height, reveal } = useVisibleRows(order.length)
  const selection = useSelected(kind)
  const chosen = useMemo(() => new Set(selection), [selection])
  const anchor = useRef(0)
  const extending = useRef(false)

  const revealRow = useEffectEvent(
    (row: number) => order.includes(row) && reveal(order.indexOf(row)),
  )
  useEffect(() => {
    if (selection.length === 1) revealRow(selection[0])
  }, [selection])

  const selectTo = (position: number): void =>
    select(
      kind,
      order.slice(Math.min(anchor.current, position), Math.max(anchor.current, position) + 1),
    )
  const onFocus = (position: number): void => {
    if (extending.current) return selectTo(position)
    anchor.current = position
    select(kind, [order[position]])
    onPick(order[position])
  }
  const onMouseDown = (event: MouseEvent, position: number): void => {
    if (event.shiftKey) selectTo(position)
    else if (event.ctrlKey || event.metaKey) toggleSelected(kind, order[position])
    else return onFocus(position)
    event.preventDefault()
    scroller.current!.focus()
  }
  const onKeyDown = (event: KeyboardEvent, position: number, column: number): void => {
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1, PageUp: -count, PageDown: count }[event.key]
    if (step === undefined || !(event.target instanceof HTMLInputElement)) return
    event.preventDefault()
    const next = Math.max(0, Math.min(order.length - 1, position + step))
    // A row that scrolls out is removed without a blur, so its cell is committed first.
    window.dispatchEvent(new Event('commit-fields'))
    flushSync(() => reveal(next))
    extending.current = event.shiftKey
    scroller
      .current!.querySelector<HTMLElement>(
        `[aria-rowindex="${next + 2}"] > :nth-child(${column + 1}) input`,
      )
      ?.focus()
    extending.current = false
  }

  return (
    <div
      ref={scroller}
      className="data-table"
      tabIndex={-1}
      onWheel={() => window.dispatchEvent(new Event('commit-fields'))}
    >
      <div style={{ height }}>
        <div
          role="table"
          aria-label={label}
          aria-rowcount={order.length + 1}
          style={{ '--tracks': columns.map(({ width }) => width).join(' ') } as object}
        >
          <div role="row" aria-rowindex={1}>
            {columns.map(({ title, isText }) => (
              <Heading key={title} title={title} isText={isText} sort={sort} onSort={onSort} />
            ))}
          </div>
          {order.slice(first, first + count + 1).map((row, i) => (
            <div
              key={row}
              role="row"
              aria-rowindex={first + i + 2}
              className={`${classOf(row)} ${chosen.has(row) ? 'selected' : ''}`}
              onFocus={() => onFocus(first + i)}
              onMouseDown={(event) => onMouseDown(event, first + i)}
            >
              {columns.map(({ title, cell, isText }, column) => (
                <div
                  key={title}
                  role="cell"
                  className={isText ? 'text' : ''}
                  onKeyDown={(event) => onKeyDown(event, first + i, column)}
                >
                  {cell(row)}
                </div>
              ))}
            </div>
          ))}
        </div>
      </div>
    </div>
  )
}

/** A click sorts, a second reverses, and a third restores the scenario's own order. */
const Heading = memo(function Heading({
  title,
  isText = false,
  sort,
  onSort,
}: Pick<Column, 'title' | 'isText'> & Pick<Props, 'sort' | 'onSort'>): ReactNode {
  const active = sort?.by === title ? sort : undefined
  const next = !active
    ? { by: title, descending: !isText }
    : active.descending === isText
      ? undefined
      : { by: title, descending: isText }
  return (
    <div
      role="columnheader"
      className={isText ? 'text' : ''}
      aria-sort={active && (active.descending ? 'descending' : 'ascending')}
    >
      <button className="quiet" onClick={() => onSort(next)}>
        {title}
        {active && (active.descending ? <ArrowDown /> : <ArrowUp />)}
      </button>
    </div>
  )
})
