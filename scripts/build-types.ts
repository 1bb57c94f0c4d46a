import { rmSync, writeFileSync } from 'node:fs'
import { run } from './run'

rmSync('out/types', { recursive: true, force: true })
run('tsc -p tsconfig.types.json')
// The declarations describe CommonJS bundles, and import each other without file extensions.
writeFileSync('out/types/package.json', '{ "type": "commonjs" }\n')
