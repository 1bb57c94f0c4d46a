import { resolve } from 'node:path'
import { resolveRuntime } from '../src/launch/runtime'
import { launchFlags } from '../src/launch/system'
import { runOnDisplay } from './run'

const sandbox = launchFlags().length > 0 ? '--noSandbox' : ''
runOnDisplay(`electron-vite dev --watch ${sandbox}`, {
  ELECTRON_EXEC_PATH: resolveRuntime(resolve('.')),
})
