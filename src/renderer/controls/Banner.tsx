import { CircleAlert, Info, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'

const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert }

interface Props {
  tone: keyof typeof ICONS
  title?: string
  text: string
  /** Its buttons. */
  children?: ReactNode
}

export function Banner({ tone, title, text, children }: Props): ReactNode {
  const Icon = ICONS[tone]
  return (
    <div className={`banner ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      <Icon aria-hidden />
      <p>
        {title && <strong>{title} </strong>}
        {text}
      </p>
      {children}
    </div>
  )
}
