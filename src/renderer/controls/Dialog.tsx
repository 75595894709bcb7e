import { X } from 'lucide-react'
import { Dialog as Radix } from 'radix-ui'
import type { ReactNode } from 'react'
import { closeDialog } from '../state/editor'

interface Props {
  title: string
  description: string
  /** `beside` leaves the drawing in sight, for a dialog that previews its effect. */
  size?: 'small' | 'large' | 'beside'
  footer?: ReactNode
  onClose?(): void
  children: ReactNode
}

export function Dialog({
  title,
  description,
  size = 'small',
  footer,
  onClose = closeDialog,
  children,
}: Props): ReactNode {
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className={`backdrop ${size}`} />
        <Radix.Content className={`dialog ${size}`} onInteractOutside={(event) => event.preventDefault()}>
          <header>
            <Radix.Title>{title}</Radix.Title>
            <Radix.Description>{description}</Radix.Description>
          </header>
          <div className="dialog-body">{children}</div>
          {footer && <footer>{footer}</footer>}
          <Radix.Close className="button icon dialog-close" aria-label="Close">
            <X aria-hidden />
          </Radix.Close>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  )
}
