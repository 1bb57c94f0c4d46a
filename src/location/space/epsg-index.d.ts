declare module 'epsg-index/all.json' {
  const registry: Record<string, { proj4: string | null } | undefined>
  export default registry
}
