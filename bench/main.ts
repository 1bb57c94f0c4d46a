/** Prints the figures as a Markdown table. Arguments choose suites. */
import { cpus } from 'node:os'
import { algebra } from './algebra'
import { csv } from './csv'
import type { Suite } from './measure'
import { several } from './several'
import { single } from './single'
import { inWindow } from './window'

const SUITES: Readonly<Record<string, Suite>> = { single, several, algebra, csv, window: inWindow }

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES)
if (!names.every((name) => name in SUITES))
  throw new Error(`The suites are ${Object.keys(SUITES).join(', ')}.`)

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}\n`)
console.log('| What | Times | Result | Goal |\n| --- | --- | --- | --- |')
for (const suite of names) {
  for await (const { name, measured, result, goal = '', met } of SUITES[suite]()) {
    console.log(
      `| ${name} | ${measured === result ? '' : measured} | ${result} | ${goal}${met === false ? ', missed' : ''} |`,
    )
  }
}
