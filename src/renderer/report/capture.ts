import type { Request } from '../../ipc/channels'
import { useEditor } from '../state/editor'
import { useShell } from '../state/shell'

/** Long enough for a closing menu to go, and for a backdrop to redraw in another theme. */
const SETTLE_MILLISECONDS = 350

/** Hides the canvas's controls and selection while `capture` photographs its area of the window. */
export async function withCleanCanvas<T>(
  theme: 'light' | undefined,
  capture: (area: Request<'export:capture'>) => Promise<T>,
): Promise<T> {
  const { selection } = useEditor.getState()
  const shown = useShell.getState().theme
  document.body.classList.add('capturing')
  useEditor.setState({ selection: undefined })
  useShell.setState({ theme: theme ?? shown })
  try {
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MILLISECONDS))
    const box = document.querySelector('.canvas')!.getBoundingClientRect()
    return await capture({
      x: Math.ceil(box.x),
      y: Math.ceil(box.y),
      width: Math.floor(box.width),
      height: Math.floor(box.height),
    })
  } finally {
    document.body.classList.remove('capturing')
    useEditor.setState({ selection })
    useShell.setState({ theme: shown })
  }
}
