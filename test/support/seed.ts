import fc from 'fast-check'

// Every run takes the same cases. SEED and RUNS widen the search by hand.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 2015),
  numRuns: Number(process.env.RUNS ?? 150),
})
