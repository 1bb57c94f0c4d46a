/** Shows how a file was understood, and lets each guess be changed before anything is added. */
import { CircleAlert, Info } from 'lucide-react'
import { useEffect, useRef, useState, type ReactNode } from 'react'
import type { ImportOptions } from '../../formats/import/options'
import type { ImportPreview, Request } from '../../ipc/channels'
import { bridge } from '../bridge'
import { Fading } from '../controls/layout'
import { Modal } from '../controls/modal'
import { useFrozen } from '../state/derived'
import { useDocument } from '../state/document'
import { cancelImport, commitImport, takeAsNetwork } from './import-actions'
import { ImportModes, type Mode } from './import-modes'
import { ImportSettings } from './import-settings'
import './import.css'
import { isSameData, overlapText } from './overlap'
import { FirstRows, LeftOut } from './preview-rows'

type Query = Request<'import:preview'>

interface Reply {
  readonly to: Query
  readonly revision: number
  readonly preview?: ImportPreview
  readonly error?: string
}

function firstMode(opens: boolean): Query['mode'] {
  const { demand, zones, sites, backdrop, network, onLand } = useDocument.getState().scenario ?? {}
  if (opens || !demand) return 'open'
  return demand.x.length > 0 || zones?.length || sites?.length || backdrop || network || onLand
    ? 'add'
    : 'replace'
}

export default function ImportDialog({ name, opens }: { name: string; opens: boolean }): ReactNode {
  const [query, setQuery] = useState<Query>(() => ({ options: {}, mode: firstMode(opens) }))
  // A preview holds for one revision. A network that was being read can still make another.
  const revision = useDocument((state) => state.revision)
  const [reply, setReply] = useState<Reply>()
  const [progress, setProgress] = useState<number>()
  const [wantsUpdate, setWantsUpdate] = useState<boolean>()
  useEffect(() => bridge.listen('import:progress', setProgress), [])
  useEffect(() => {
    let wanted = true
    void bridge.request('import:preview', query).then((outcome) => {
      if (!wanted) return
      setProgress(undefined)
      setReply(
        outcome.status === 'done'
          ? { to: query, revision, preview: outcome.value, error: outcome.value.error }
          : { to: query, revision, error: outcome.message },
      )
    })
    return () => void (wanted = false)
  }, [query, revision])

  const confirm = useRef<HTMLButtonElement>(null)
  const hasReply = reply !== undefined
  useEffect(() => confirm.current?.focus(), [hasReply])

  const { mode, options } = query
  const { preview, error } = reply ?? {}
  const onlyLines = preview?.onlyLines === true
  const reading = reply?.to !== query || reply.revision !== revision
  const change = (changed: ImportOptions): void =>
    setQuery({ mode, options: { ...options, ...changed } })
  // The offer outlasts a look at "Replace", whose preview is read without the scenario.
  const overlap = useFrozen(preview?.overlap, reply?.to.mode !== 'add')
  const updates = mode === 'add' && overlap !== undefined && (wantsUpdate ?? isSameData(overlap))
  const chooseMode = (chosen: Mode): void => {
    setWantsUpdate(chosen === 'update')
    const next = chosen === 'replace' ? 'replace' : 'add'
    if (next !== mode) setQuery({ options, mode: next })
  }
  // A table that is made of two files was not read in one unit.
  const tableUnit = preview?.earlierTable?.kept ? undefined : preview?.settings.distanceUnit
  return (
    <Modal title={`Import ${name}`} className="import" onClose={cancelImport}>
      {preview && (
        <ImportSettings
          preview={preview}
          options={options}
          adding={mode === 'add'}
          onChange={change}
        />
      )}
      {preview && <FirstRows preview={preview} />}
      <Fading className="findings" stale={reading}>
        {onlyLines && (
          <p>
            <Info /> The file holds only lines. As the network, they give the routes and distances.
          </p>
        )}
        {error && !onlyLines && (
          <p role="alert" className="refusal">
            <CircleAlert /> {error}
          </p>
        )}
        {overlap && mode === 'add' && (
          <p className="overlap">
            <Info /> {overlapText(overlap, updates)}
          </p>
        )}
        {preview?.earlierTable && (
          <p className="overlap">
            <Info /> {preview.earlierTable.text}
          </p>
        )}
        {preview?.offers.map(({ notice, action, options: offered }) => (
          <p key={notice} className="offer">
            <Info /> <span>{notice}</span>
            <button
              onClick={() =>
                change({ ...offered, columns: { ...options.columns, ...offered.columns } })
              }
            >
              {action}
            </button>
          </p>
        ))}
        {preview?.notices.map((notice) => (
          <p key={notice}>
            <Info /> {notice}
          </p>
        ))}
        {preview && <LeftOut lines={preview.leftOut} />}
      </Fading>
      <footer>
        {mode !== 'open' && !onlyLines && (
          <ImportModes mode={updates ? 'update' : mode} overlap={overlap} onChange={chooseMode} />
        )}
        <span className="summary">
          {reading ? <progress aria-label="Reading the file" value={progress} /> : preview?.summary}
        </span>
        <button onClick={cancelImport}>Cancel</button>
        <button
          ref={confirm}
          className="primary"
          disabled={reading || (error !== undefined && !onlyLines)}
          onClick={() =>
            onlyLines
              ? takeAsNetwork(preview, options)
              : void commitImport(mode, updates, tableUnit)
          }
        >
          {onlyLines ? 'Use as the network' : updates ? 'Update' : 'Import'}
        </button>
      </footer>
    </Modal>
  )
}
