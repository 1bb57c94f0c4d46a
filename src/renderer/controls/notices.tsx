import { CircleAlert, Info, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { dismiss, useNotices } from '../state/notices'
import { IconButton } from './icon-button'

export function Notices(): ReactNode {
  const { notices } = useNotices()
  return (
    <div className="notices">
      {notices.map(({ tone, text }) => (
        <div key={text} className={`notice ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
          {tone === 'error' ? <CircleAlert /> : <Info />}
          <p>{text}</p>
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(text)} />
        </div>
      ))}
    </div>
  )
}
