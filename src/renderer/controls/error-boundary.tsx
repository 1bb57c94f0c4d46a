import { Component, type ReactNode } from 'react'

/** The main process holds the scenario, so a page that has failed can simply start again. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {}

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error }
  }

  override render(): ReactNode {
    const { error } = this.state
    if (!error) return this.props.children
    return (
      <main className="failed" role="alert">
        <h1>This view ran into a bug</h1>
        <p>Your work is intact, and the File menu can save it. {error.message}</p>
        <button onClick={() => this.setState({ error: undefined })}>Try again</button>
      </main>
    )
  }
}
