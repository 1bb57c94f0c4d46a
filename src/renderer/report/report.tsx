/** The exports. The report is a part of the page that only the print style shows. */
import { useState, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import type { DataFormat } from '../../formats/export/export-result'
import type { Answered } from '../../location/model/solution'
import { ask, tell } from '../bridge'
import { drawPage } from '../canvas/page/draw-page'
import { currentAnswered, useAnswer } from '../state/answer'
import { commitFields, useCommand } from '../state/commands'
import { useDocument } from '../state/document'
import { useEditor } from '../state/editor'
import { dismiss, notify } from '../state/notices'
import { useStreets } from '../state/streets'
import { tradeOffFor } from '../state/use-trade-off'
import { Pages, type Content } from './pages'

const WAITING = 'The export waits for the answer to what you typed.'

/** The main process refuses the exports that it writes itself in the words of the first. */
const REFUSALS = {
  unanswered: 'There is no answer to export yet.',
  whileWaiting: 'Nothing was exported: the scenario changed meanwhile.',
  whileDrawing: 'Nothing was exported: the scenario changed while its map was drawn.',
}

let isExporting = false

/**
 * An export takes in a half-typed field, as a save does, and then waits for the answer to it.
 * Another edit meanwhile calls it off.
 */
function afterTyping(start: () => void): void {
  const before = useDocument.getState().revision
  commitFields()
  const { revision } = useDocument.getState()
  if (revision === before) return start()
  notify('info', WAITING)
  const look = (): void => {
    const isOvertaken = useDocument.getState().revision !== revision
    const answer = useAnswer.getState()
    if (!isOvertaken && (answer.revision !== revision || answer.searching)) return
    for (const stop of stops) stop()
    dismiss(WAITING)
    if (isOvertaken) notify('error', REFUSALS.whileWaiting)
    else start()
  }
  const stops = [useAnswer.subscribe(look), useDocument.subscribe(look)]
}

/** One at a time, since there is one report to print. */
function startExport(work: () => Promise<void>): void {
  if (isExporting) return
  isExporting = true
  void work()
    .catch((error: Error) => notify('error', `The export failed. ${error.message}`))
    .finally(() => (isExporting = false))
}

/**
 * The map with the answer that it shows; or nothing, with the reason told. The answer is read once the
 * map is drawn, and before the slow work of encoding it, so that the two agree even while a search goes on.
 */
async function drawAnswer(): Promise<{ picture: OffscreenCanvas; answered: Answered } | undefined> {
  const shown = (): Answered | undefined =>
    useStreets.getState().reading ? undefined : currentAnswered()
  const [before, { roads }] = [shown(), useAnswer.getState()]
  const picture = before && (await drawPage())
  const answered = shown()
  if (picture && answered?.scenario === before.scenario && useAnswer.getState().roads === roads)
    return { picture, answered }
  notify('error', picture ? REFUSALS.whileDrawing : REFUSALS.unanswered)
  return undefined
}

async function exportPicture(): Promise<void> {
  const drawn = await drawAnswer()
  if (!drawn) return
  const png = await drawn.picture.convertToBlob()
  await ask('export:png', new Uint8Array(await png.arrayBuffer()))
}

function exportWorkbook(): void {
  tell('export:workbook', { baseline: useEditor.getState().baseline })
}

async function gatherContent(): Promise<Content | undefined> {
  const drawn = await drawAnswer()
  if (!drawn) return undefined
  const { picture, answered } = drawn
  const { ruleCosts, curve, curveRevision } = useAnswer.getState()
  const hasCurve = curveRevision === useDocument.getState().revision
  return {
    answered,
    ruleCosts,
    baseline: useEditor.getState().baseline,
    curve: hasCurve ? curve?.points : undefined,
    tradeOff: tradeOffFor(answered),
    date: new Date().toLocaleDateString('en-GB', { dateStyle: 'long' }),
    // Last, since a better answer can arrive meanwhile.
    picture: URL.createObjectURL(await picture.convertToBlob()),
  }
}

function useExport(format: DataFormat | 'png' | 'pdf', start: () => void): void {
  useCommand(`export-${format}`, () => {
    for (const refusal of Object.values(REFUSALS)) dismiss(refusal)
    afterTyping(start)
  })
}

export function Report(): ReactNode {
  const [content, setContent] = useState<Content>()
  const exportReport = async (): Promise<void> => {
    const gathered = await gatherContent()
    if (!gathered) return
    try {
      flushSync(() => setContent(gathered))
      await document.querySelector<HTMLImageElement>('.report img')!.decode()
      await ask('export:pdf')
    } finally {
      setContent(undefined)
      URL.revokeObjectURL(gathered.picture)
    }
  }
  useExport('csv', () => tell('export:data', 'csv'))
  useExport('geojson', () => tell('export:data', 'geojson'))
  useExport('gpkg', () => tell('export:data', 'gpkg'))
  useExport('xlsx', exportWorkbook)
  useExport('png', () => startExport(exportPicture))
  useExport('pdf', () => startExport(exportReport))
  return content && <Pages {...content} />
}
