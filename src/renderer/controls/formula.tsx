import type { ReactNode } from 'react'

/** Typesets the paper's notation: letters lean, and `^x` or `^{…}` is raised. */
export function Formula({ children: source }: { children: string }): ReactNode {
  const tokens = source.match(/\^\{[^}]*\}|\^.|./gu) ?? []
  return (
    <span className="formula">
      {tokens.map((token, i) => {
        if (token.startsWith('^')) return <sup key={i}>{token.replace(/[\^{}]/g, '')}</sup>
        return /\p{L}/u.test(token) ? <var key={i}>{token}</var> : token
      })}
    </span>
  )
}
