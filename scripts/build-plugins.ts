import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'vite'

/** Keeps only the proj strings of the EPSG list, and parses them when the first is asked for. */
export function slimEpsgIndex(): Plugin {
  const id = '\0epsg-index'
  return {
    name: 'slim-epsg-index',
    enforce: 'pre',
    resolveId: (source) => (source === 'epsg-index/all.json' ? id : undefined),
    load(requested) {
      if (requested !== id) return undefined
      const all = JSON.parse(readFileSync('node_modules/epsg-index/all.json', 'utf8')) as Record<
        string,
        { proj4: string | null }
      >
      const slim = Object.entries(all).map(([code, { proj4 }]) => [
        code,
        { proj4: proj4?.replace(/ \+(no_defs|type=crs)/g, '') },
      ])
      const text = JSON.stringify(JSON.stringify(Object.fromEntries(slim)))
      return `let list; export default new Proxy({}, { get: (_, code) => (list ??= JSON.parse(${text}))[code] })`
    },
  }
}

/** The page loads only its own files. Vite's development server needs inline code and a socket. */
export function contentSecurityPolicy(): Plugin {
  return {
    name: 'content-security-policy',
    transformIndexHtml(_, { server }) {
      const own = server ? "'self' 'unsafe-inline'" : "'self'"
      const content = [
        "default-src 'none'",
        `script-src ${own}`,
        `style-src ${own}`,
        "img-src 'self' blob: data:",
        "font-src 'self'",
        "connect-src 'self'",
        "base-uri 'none'",
        "form-action 'none'",
      ].join('; ')
      return [
        {
          tag: 'meta',
          attrs: { 'http-equiv': 'Content-Security-Policy', content },
          injectTo: 'head-prepend',
        },
      ]
    },
  }
}

/** Writes the licence of every package in a bundle beside that bundle. */
export function licenceNotices(): Plugin {
  return {
    name: 'licence-notices',
    generateBundle() {
      const folders = [...this.getModuleIds()].flatMap(
        (id) => /^[^\0].*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? [],
      )
      const notices = [...new Set(folders)].sort().map((folder) => {
        const { name, license } = JSON.parse(
          readFileSync(join(folder, 'package.json'), 'utf8'),
        ) as Record<string, string>
        const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
        return `${name} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`
      })
      this.emitFile({
        type: 'asset',
        fileName: 'licences.txt',
        source: notices.join(`\n${'-'.repeat(72)}\n`),
      })
    },
  }
}
