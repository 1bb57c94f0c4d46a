// Installs the dependencies if they are missing or older than the lock file. It is plain
// JavaScript, because it runs before anything else is there.
import { spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'

/** @param {string} path */
const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0

// npm writes its own copy of the lock file a moment before or after the real one.
if (modified('node_modules/.package-lock.json') < modified('package-lock.json') - 5000) {
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error'
  process.exitCode = spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1
}
