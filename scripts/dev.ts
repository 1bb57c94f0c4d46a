import { resolve } from 'node:path'
import { launchFlags, resolveRuntime } from '../src/launch/runtime'
import { runOnDisplay } from './run'

const sandbox = launchFlags().length > 0 ? '--noSandbox' : ''
runOnDisplay(`electron-vite dev --watch ${sandbox}`, {
  ELECTRON_EXEC_PATH: resolveRuntime(resolve('.')),
})
