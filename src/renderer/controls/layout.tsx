import type { ReactNode } from 'react'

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
