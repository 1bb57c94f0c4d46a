import { create } from 'zustand'
import type { Notice } from '../../ipc/channels'

const INFO_MILLISECONDS = 7000
const MOST_NOTICES = 3

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }))

/** An error stays until it is dismissed. */
export function notify(tone: Notice['tone'], text: string): void {
  dismiss(text)
  useNotices.setState(({ notices }) => ({
    notices: [...notices, { tone, text }].slice(-MOST_NOTICES),
  }))
  if (tone === 'info') setTimeout(() => dismiss(text), INFO_MILLISECONDS)
}

export function dismiss(text: string): void {
  useNotices.setState(({ notices }) => ({
    notices: notices.filter((notice) => notice.text !== text),
  }))
}

export function dismissErrors(): void {
  useNotices.setState(({ notices }) => ({
    notices: notices.filter(({ tone }) => tone !== 'error'),
  }))
}
