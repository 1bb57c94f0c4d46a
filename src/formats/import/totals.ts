import type { Table } from './table'

const TOTAL =
  /^\s*((grand |sub-? ?)?totals?|sum|summe|gesamt|totale|totaal|average|mean|合计|合計|итого):?\s*$/i

/** A place can be called Total, so a row counts as one only if its coordinates add up too. */
export class RunningTotals {
  private readonly all = new Tally()
  private group = new Tally()

  constructor(private readonly table: Table) {}

  isTotal(row: number, x: number, y: number): boolean {
    const isLabel = (cells: readonly unknown[]): boolean =>
      typeof cells[row] === 'string' && TOTAL.test(cells[row])
    if ((this.all.comesTo(x, y) || this.group.comesTo(x, y)) && this.table.columns.some(isLabel)) {
      this.group = new Tally()
      return true
    }
    this.all.add(x, y)
    this.group.add(x, y)
    return false
  }
}

class Tally {
  private count = 0
  private x = 0
  private y = 0

  add(x: number, y: number): void {
    this.count++
    this.x += x
    this.y += y
  }

  /** Whether these are the sums or the means so far, as a spreadsheet would round them. */
  comesTo(x: number, y: number): boolean {
    const { count } = this
    return (
      count > 1 &&
      ((isAbout(x, this.x) && isAbout(y, this.y)) ||
        (isAbout(x, this.x / count) && isAbout(y, this.y / count)))
    )
  }
}

function isAbout(shown: number, exact: number): boolean {
  return Math.abs(shown - exact) <= 0.006 * (1 + Math.abs(exact))
}
