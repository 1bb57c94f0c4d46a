import type { ReactNode } from 'react'
import { useLingering } from './use-lingering'

/** A caption beside its controls, which carry their own accessible names. */
export function Row({ caption, children }: { caption: string; children: ReactNode }): ReactNode {
  return (
    <div className="row">
      <span>{caption}</span>
      <div>{children}</div>
    </div>
  )
}

export function Section({
  title,
  aside,
  children,
}: {
  title: string
  aside?: ReactNode
  children: ReactNode
}): ReactNode {
  return (
    <section>
      <header>
        <h2>{title}</h2>
        {aside}
      </header>
      {children}
    </section>
  )
}

/** Content that fades once it has been out of date for a moment. */
export function Fading({
  stale,
  className = '',
  children,
}: {
  stale: boolean
  className?: string
  children: ReactNode
}): ReactNode {
  const outdated = useLingering(stale)
  return (
    <div className={`${className} ${outdated ? 'outdated' : ''}`} aria-busy={stale}>
      {children}
    </div>
  )
}

export function Facts({
  facts,
}: {
  facts: readonly (readonly [term: ReactNode, value: ReactNode])[]
}): ReactNode {
  return (
    <dl className="facts">
      {facts.map(([term, value], i) => (
        <div key={i}>
          <dt>{term}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  )
}
