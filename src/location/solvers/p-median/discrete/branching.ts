/** Branch and bound. A branch is just a smaller table. */
import { branchAndBound, type TreeNode } from '../../search/branch-and-bound'
import type { Pausing } from '../../search/pausing'
import type { Work } from '../../search/work'
import { offerSites, type CostTable, type TableIncumbent } from './cost-table'
import { boundIfClosed, boundIfOpened, type LagrangianBound } from './lagrangian-bound'
import { narrow } from './narrow'
import { tableDual } from './table-dual'
import { ascendAtNode } from './volume-algorithm'

/** A node that is left with less than this share of its sites is bounded again instead of being split. */
const WORTH_REPEATING = 0.7

/** The table without the sites that the bound rules out, and with those open that it rules in. */
export function fixSites(table: CostTable, lagrangian: LagrangianBound, cutoff: number): CostTable {
  const stays = new Uint8Array(table.opening.length)
  for (let site = 0; site < stays.length; site++)
    stays[site] = Number(boundIfOpened(lagrangian, site) <= cutoff)
  const opens = lagrangian.chosen.filter((site) => boundIfClosed(lagrangian, site) > cutoff)
  return opens.length > 0 || stays.includes(0) ? narrow(table, stays, opens) : table
}

interface Node extends TreeNode {
  readonly table: CostTable
  /** Its parent's, to start from. */
  readonly multipliers: Float64Array
}

/** Looks at every choice of interest. */
export function searchTree(
  table: CostTable,
  multipliers: Float64Array,
  incumbent: TableIncumbent,
  work: Work,
): Pausing<void> {
  const root = { table, multipliers, bound: incumbent.bound }
  return branchAndBound<Node>(root, (node) => expand(node, incumbent, work), incumbent)
}

function* expand(
  { table, multipliers, bound }: Node,
  incumbent: TableIncumbent,
  work: Work,
): Pausing<Node[]> {
  yield
  if (table.count <= 1 || table.opening.length <= 1) {
    offerLast(table, incumbent, work)
    return []
  }
  const { best, primal } = yield* ascendAtNode(tableDual(table, work), multipliers, incumbent)
  if (best.bound > incumbent.cutoff) return []
  offerSites(incumbent, table, best.chosen)

  const fixed = fixSites(table, best, incumbent.cutoff)
  work.steps += 3 * table.site.length
  const child = (smaller: CostTable): Node => ({
    table: smaller,
    multipliers: best.multipliers,
    bound: Math.max(bound, best.bound),
  })
  const hasShrunk =
    fixed.count < table.count || fixed.opening.length < WORTH_REPEATING * table.opening.length
  if (hasShrunk) return [child(fixed)]

  // Branch on the site that is nearest to half open in the linear program.
  const shareOf = new Map(Array.from(table.label, (label, site) => [label, primal[site]]))
  const doubt = Array.from(fixed.label, (label) => Math.abs(shareOf.get(label)! - 0.5))
  const site = doubt.reduce((least, each, i) => (each < doubt[least] ? i : least), 0)
  const others = new Uint8Array(doubt.length).fill(1).fill(0, site, site + 1)
  return [child(narrow(fixed, others, [site])), child(narrow(fixed, others))]
}

/** With at most one site to open, each that the bound does not rule out is tried. */
function offerLast(table: CostTable, incumbent: TableIncumbent, work: Work): void {
  // A fallback far above the best value would drown the digits of the savings.
  const multipliers = table.fallback.map((each) => Math.min(each, 2 * incumbent.value))
  const lagrangian = tableDual(table, work).relaxAt(multipliers)
  offerSites(incumbent, table, lagrangian.chosen)
  for (let site = 0; site < table.opening.length && !incumbent.meetsTarget; site++)
    if (boundIfOpened(lagrangian, site) <= incumbent.cutoff) offerSites(incumbent, table, [site])
  offerSites(incumbent, table, [])
}
