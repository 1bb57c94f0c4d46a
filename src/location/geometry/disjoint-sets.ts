/** Union–find over whole numbers. Each set is led by its smallest member. */
export class DisjointSets {
  private readonly parent: Int32Array

  constructor(size: number) {
    this.parent = new Int32Array(size).map((_, i) => i)
  }

  leader(member: number): number {
    const { parent } = this
    while (parent[member] !== member) member = parent[member] = parent[parent[member]]
    return member
  }

  join(a: number, b: number): void {
    const [first, second] = [this.leader(a), this.leader(b)]
    this.parent[Math.max(first, second)] = Math.min(first, second)
  }
}
