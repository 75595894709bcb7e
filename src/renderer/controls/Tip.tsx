import { Tooltip } from 'radix-ui'
import type { ReactElement, ReactNode } from 'react'
import { keyLabel } from '../commands/command'

export type Side = 'top' | 'right' | 'bottom' | 'left'

interface Props {
  text: string
  shortcut?: string
  side?: Side
  children: ReactElement
}

export function Tip({ text, shortcut, side = 'bottom', children }: Props): ReactNode {
  return (
    <Tooltip.Root>
      <Tooltip.Trigger asChild>{children}</Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="tip-box" side={side} sideOffset={6} collisionPadding={8}>
          {text}
          {shortcut && <kbd>{keyLabel(shortcut)}</kbd>}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  )
}
