import { resolve } from 'node:path'
import { startApp } from '../src/launch/runtime'
import { hasDisplay } from '../src/launch/system'
import { run } from './run'

if (hasDisplay()) process.exitCode = await startApp(resolve('.'), process.argv.slice(2))
else {
  console.log(
    "There is no display for a window, so here is an example's answer from the command line.\n",
  )
  run('node out/main/cli.cjs solve resources/examples/warehouse-crane.tropisite')
}
