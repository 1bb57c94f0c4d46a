import { create } from 'zustand'
import type { AppState } from '../../ipc/channels'
import type { Problem } from '../../tropical/problems'

interface Shell {
  readonly app?: AppState
  readonly theme: 'light' | 'dark'
  readonly inWorkbench: boolean
  /** A problem that the scenario view has handed to the workbench. */
  readonly handedOver?: Problem
  readonly importing?: { name: string; opens: boolean; key: number }
  readonly showsHelp: boolean
}

/** Which screen is up. */
export const useShell = create<Shell>(() => ({
  theme: 'light',
  inWorkbench: false,
  showsHelp: false,
}))
