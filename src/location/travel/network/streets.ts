/** A graph with all that has been worked out on it. It outlives edits, so that a drag costs one tree. */
import { InputError } from '../../../messages/input-error'
import type { NetworkMetric, Space } from '../../model/scenario'
import { buildGraph, type Graph } from './graph'
import { JoinFinder, type Join } from './joining'
import { MODE_NAMES } from './road-classes'
import { hasClasses, type RoadMap } from './road-map'
import { costInTree, growTree, type Tree } from './shortest-paths'
import type { Spot } from './spot'

const TREE_BYTES = 400 * 2 ** 20
const SITE_COLUMN_BYTES = 800 * 2 ** 20
/** A drag and the pointer bring a new free spot with every step, and seldom come back to one. */
const SPOT_COLUMN_BYTES = 32 * 2 ** 20
/** For each point, a column holds a cost, and may be the last to hold its `Joins`: x, y and the join. */
const BYTES_WITH_JOINS = 32
const LEAST_SPOT_COLUMNS = 4

/** Where each demand point joins the network. */
export interface Joins {
  readonly x: Float64Array
  readonly y: Float64Array
  readonly each: readonly Join[]
}

/** The cost on the network from one spot to each point's join. */
interface Column {
  readonly joins: Joins
  readonly costs: Float64Array
}

let last: { roads: RoadMap; key: string; streets: Streets } | undefined

export function streetsFor(roads: RoadMap, metric: NetworkMetric, space: Space): Streets {
  const { mode, cost, direction, speeds } = metric
  const key = JSON.stringify([mode, cost, direction, speeds?.[mode], space.kind, space.unit])
  if (last?.roads !== roads || last.key !== key)
    last = { roads, key, streets: new Streets(roads, metric, space) }
  return last.streets
}

export class Streets {
  readonly graph: Graph
  readonly finder: JoinFinder
  /** So many trees are kept. */
  readonly treeCapacity: number
  private readonly trees = new Map<number, Tree[]>()
  private readonly treesByAge: Tree[] = []
  /** Each starts with the column that was used longest ago. */
  private readonly siteColumns = new Map<string, Column>()
  private readonly spotColumns = new Map<string, Column>()
  private joins?: Joins
  private oldRows?: { readonly joins: Joins; readonly rows: Map<Join, number> }

  constructor(roads: RoadMap, metric: NetworkMetric, space: Space) {
    this.graph = buildGraph(roads, metric, space)
    if (!this.graph.isUsable.includes(1)) {
      const what = hasClasses(roads) ? `road that is open ${MODE_NAMES[metric.mode]}` : 'lines yet'
      throw new InputError(`The network has no ${what}.`)
    }
    this.finder = new JoinFinder(this.graph, space)
    this.treeCapacity = Math.max(16, Math.floor(TREE_BYTES / (8 * this.graph.nodeCount + 200)))
  }

  /** A point that has not moved keeps the very same `Join`, even if its row is another. */
  join(x: Float64Array, y: Float64Array): Joins {
    const old = this.joins
    if (old?.x === x && old.y === y) return old
    const shift = (old?.x.length ?? 0) - x.length
    const each = Array.from(x, (_, row) => {
      const same = [row, row + shift].find((was) => old?.x[was] === x[row] && old.y[was] === y[row])
      return same === undefined ? this.finder.joinPoint([x[row], y[row]]) : old!.each[same]
    })
    return (this.joins = { x, y, each })
  }

  /** The tree of the costs to a spot, if it has been grown. */
  knownTree({ edge, offset }: Spot): Tree | undefined {
    return this.trees.get(edge)?.find(({ root }) => root.offset === offset)
  }

  treeTo(spot: Spot): Tree {
    const known = this.knownTree(spot)
    if (known) return known
    const tree = growTree(this.graph, spot, false)
    this.trees.set(spot.edge, [...(this.trees.get(spot.edge) ?? []), tree])
    if (this.treesByAge.push(tree) > this.treeCapacity) {
      const { edge } = this.treesByAge.shift()!.root
      this.trees.get(edge)!.shift()
    }
    return tree
  }

  costsFrom(spot: Spot, joins: Joins): Float64Array {
    const fitting = SPOT_COLUMN_BYTES / (BYTES_WITH_JOINS * joins.each.length)
    const most = Math.max(LEAST_SPOT_COLUMNS, fitting)
    return keptCosts(this.spotColumns, most, spot, (old) => this.column(spot, joins, 1, old))
  }

  /** The same from where one of `siteCount` sites joins. These outlast any number of free spots. */
  costsFromSite(spot: Spot, joins: Joins, siteCount: number, mostTrees: number): Float64Array {
    // There is room for every site to move once, so that none that stays is pushed out.
    const most = Math.min(2 * siteCount, SITE_COLUMN_BYTES / (8 * joins.each.length))
    return keptCosts(this.siteColumns, most, spot, (old) =>
      this.column(spot, joins, mostTrees, old),
    )
  }

  /**
   * Takes one tree from the spot; or one to each point whose cost is not known from before, where
   * those are no more than `mostTrees`.
   */
  private column(spot: Spot, joins: Joins, mostTrees: number, old?: Column): Column {
    if (old?.joins === joins) return old
    const rowsBefore = old && this.rowsOf(old.joins)
    const costs = new Float64Array(joins.each.length)
    const missing: number[] = []
    joins.each.forEach((join, row) => {
      const was = old?.joins.each[row] === join ? row : rowsBefore?.get(join)
      if (was === undefined) missing.push(row)
      else costs[row] = old!.costs[was]
    })
    const outward = missing.length > mostTrees && growTree(this.graph, spot, true)
    for (const row of missing) {
      const join = joins.each[row]
      costs[row] = outward
        ? costInTree(this.graph, outward, join.edge, join.offset)
        : costInTree(this.graph, this.treeTo(join), spot.edge, spot.offset)
    }
    return { joins, costs }
  }

  private rowsOf(joins: Joins): Map<Join, number> {
    if (this.oldRows?.joins !== joins)
      this.oldRows = { joins, rows: new Map(joins.each.map((join, row) => [join, row])) }
    return this.oldRows.rows
  }
}

/** Brings a spot's column up to date, and keeps the `most` that were used last. */
function keptCosts(
  columns: Map<string, Column>,
  most: number,
  { edge, offset }: Spot,
  update: (old?: Column) => Column,
): Float64Array {
  const key = `${edge} ${offset}`
  const column = update(columns.get(key))
  columns.delete(key)
  columns.set(key, column)
  while (columns.size > most) columns.delete(columns.keys().next().value!)
  return column.costs
}
