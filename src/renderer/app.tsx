import { lazy, Suspense, useEffect, type ReactNode } from 'react'
import { ErrorBoundary } from './controls/error-boundary'
import { Notices } from './controls/notices'
import { StartScreen } from './start/start-screen'
import { useDocument } from './state/document'
import { useShell } from './state/shell'

const loadEditor = (): Promise<{ default: () => ReactNode }> => import('./editor/editor')
const Editor = lazy(loadEditor)
const Workbench = lazy(() => import('./workbench/workbench'))
const ImportDialog = lazy(() => import('./import/import-dialog'))
const Help = lazy(() => import('./start/help'))

export function App(): ReactNode {
  const { app, inWorkbench, importing, showsHelp } = useShell()
  const id = useDocument((state) => state.scenario && state.id)
  const started = app !== undefined
  // The first screen does not wait for the editor, which loads behind it.
  useEffect(() => {
    if (started) requestIdleCallback(() => void loadEditor())
  }, [started])
  if (!app) return null
  return (
    <ErrorBoundary>
      <Suspense>
        {inWorkbench ? <Workbench /> : id ? <Editor key={id} /> : <StartScreen app={app} />}
      </Suspense>
      <Suspense>
        {importing && (
          <ImportDialog key={importing.key} name={importing.name} opens={importing.opens} />
        )}
        {showsHelp && <Help />}
      </Suspense>
      <Notices />
    </ErrorBoundary>
  )
}
