import { resolve } from 'node:path'
import { resolveRuntime } from '../src/launch/runtime'
import { ownArguments, run, runOnDisplay } from './run'

// Arguments choose among the window tests, and leave out the others.
const env = { TROPISITE_ELECTRON: resolveRuntime(resolve('.')) }
if (ownArguments() === '') run('vitest run')
runOnDisplay(`playwright test ${ownArguments()}`, env)
