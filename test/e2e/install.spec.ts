import { build } from 'electron-builder'
import { execSync, spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { writeFile } from '../support/gis'
import { point } from '../support/features'
import { expect, test } from './app'
import { RUNTIME } from './runtime'
import { BAYS, scatter } from './scenarios'

/** Hard enough that quick tries do not settle it, so that the improver's thread is started. */
const NEEDS_IMPROVER = { demand: scatter(400, 3), place: { count: 30 } }

/** A degree apart on the equator, in a format and a system that need GDAL. */
const needsGdal = () =>
  writeFile('a.gpkg', { a: [point([3, 0]), point([4, 0])] }, ['-t_srs', 'EPSG:32631'])

const NOTICES = 'resources/gdal-notices.txt'

test.slow()

test('installed from its package, the command line, the app and both libraries work', async ({
  app,
}) => {
  const cwd = app.path('project')
  mkdirSync(cwd)
  app.write('project/package.json', '{}')
  const run = (command: string) =>
    execSync(command, {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, ELECTRON_OVERRIDE_DIST_PATH: RUNTIME },
    }).trim()
  execSync(`npm pack --ignore-scripts --loglevel=error --pack-destination "${cwd}"`)
  run(
    `npm install --prefer-offline --loglevel=error ./${readdirSync(cwd).find((name) => name.endsWith('.tgz'))}`,
  )

  expect(readFileSync(join(cwd, 'node_modules', 'tropisite', NOTICES), 'utf8')).toContain('GEOS')

  const file = app.write('bays.tropisite', { demand: BAYS })
  expect(run(`npx tropisite solve "${file}"`)).toContain('Worst distance: 40 m')
  const layer = app.write('towns.gpkg', await needsGdal())
  expect(run(`npx tropisite solve "${layer}"`)).toContain('55.66 km')
  const program = `
    import { solve } from 'tropisite'
    import { minimizeChebyshevInBox, minPlus } from 'tropisite/tropical'
    const site = await solve({ format: 'tropisite', version: 1, space: { kind: 'grid' }, demand: [{ at: [0, 0] }, { at: [6, 1] }] })
    const box = minimizeChebyshevInBox({ p: [0], q: [8] }, minPlus)
    if (site.status === 'optimal' && box.status === 'optimal') console.log(String([site.value, box.value]))`
  app.write('project/use.mjs', program)
  expect(run('node use.mjs')).toBe('3,-4')
  expect(
    run(
      `node -p "typeof require('tropisite').solve + typeof require('tropisite/tropical').kleeneStar"`,
    ),
  ).toBe('functionfunction')
  app.write('project/use.mts', program)
  const typed = spawnSync(
    process.execPath,
    [
      resolve('node_modules/typescript/bin/tsc'),
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      'use.mts',
    ],
    { cwd, encoding: 'utf8' },
  )
  expect([typed.stdout, typed.status]).toEqual(['', 0])

  await app.quit()
  await app.launch({ root: join(cwd, 'node_modules', 'tropisite') })
  run(`npx tropisite open "${file}" --profile "${app.profile}" 2>&1`)
  await expect(app.value).toHaveText('40 m')
})

test('from the archive that the installers ship, the workers, HiGHS, GDAL, the examples and the map all load', async ({
  app,
}) => {
  // Only the archive is wanted: no installer is made, and the copy of the runtime is never run.
  const output = app.path('release')
  await build({
    dir: true,
    config: {
      extends: 'electron-builder.yml',
      electronDist: RUNTIME,
      electronFuses: null,
      directories: { output },
      mac: { identity: null },
    },
  })
  const archive = readdirSync(output, { recursive: true, encoding: 'utf8' }).find((name) =>
    /(^|[\\/])app\.asar$/.test(name),
  )!

  await app.quit()
  await app.launch({ root: join(output, archive) })
  const map = app.page.waitForResponse(/outlines-10m/)
  await app.button(/^Regional depot/).click()
  await expect(app.value).toHaveText('98.75 km')
  expect((await map).status()).toBe(200)
  await app.menu('close')
  // Its capacities are settled by HiGHS.
  await app.button(/^Treatment centres/).click()
  await expect(app.value).toHaveText('20.69 km')
  await expect(app.panel).toContainText('Proven optimal')
  await app.openScenario(NEEDS_IMPROVER)
  await expect(app.value).toHaveText(/^86\.\d+ m$/)
  await expect(app.panel).toContainText('Proven optimal')
  await app.open(app.write('towns.gpkg', await needsGdal()))
  await app.page.getByRole('dialog').getByRole('button', { name: 'Import' }).click()
  await expect(app.value).toHaveText('55.66 km')
  expect(readdirSync(join(output, `${archive}.unpacked`, 'node_modules', 'gdal3.js'))).toContain(
    'LICENSE',
  )
  expect(readFileSync(join(output, `${archive}.unpacked`, NOTICES), 'utf8')).toContain('GEOS')
})

test('the Debian package is laid out for fpm, with no homepage, and opens scenarios', async ({
  app,
}) => {
  test.skip(process.platform !== 'linux', 'It is built on Linux.')
  let [args, entry]: [string[], string] = [[], '']
  await build({
    linux: ['deb'],
    config: {
      extends: 'electron-builder.yml',
      electronDist: RUNTIME,
      electronFuses: null,
      directories: { output: app.path('release') },
    },
    // Stops the build at its last step, which would download fpm and run it.
    effectiveOptionComputed: async ([given, entryFile]) => {
      ;[args, entry] = [given, readFileSync(entryFile, 'utf8')]
      return true
    },
  })
  expect(args[args.indexOf('--url') + 1]).toBe('')
  expect(args.flatMap((arg) => arg.split('=').slice(1))).toEqual([
    '/opt/Tropisite',
    '/usr/share/icons/hicolor/scalable/apps/tropisite-desktop.svg',
    '/usr/share/mime/packages/tropisite-desktop.xml',
    '/usr/share/applications/tropisite-desktop.desktop',
  ])
  expect(entry).toContain('Exec=/opt/Tropisite/tropisite-desktop %f\n')
  expect(entry).toContain('MimeType=application/x-tropisite;')
  const resources = app.path(
    `release/${readdirSync(app.path('release')).find((name) => name.endsWith('unpacked'))}/resources`,
  )
  expect(readFileSync(join(resources, 'apparmor-profile'), 'utf8')).toContain('userns')
})
