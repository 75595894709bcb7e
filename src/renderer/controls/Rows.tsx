import { useEffect, useLayoutEffect, useRef, useState, type ComponentProps, type ReactNode } from 'react'

const SPARE_ROWS = 3

interface Props extends Omit<ComponentProps<'div'>, 'children'> {
  count: number
  rowHeight: number
  /** This row is scrolled into view whenever it changes. */
  reveal?: number
  children(index: number): ReactNode
}

/** A scrolling list that renders only the rows in sight, so that its length costs nothing. */
export function Rows({ count, rowHeight, reveal, children, className = '', ...rest }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null)
  const [[top, height], setWindow] = useState([0, 0])
  useLayoutEffect(() => {
    const element = scroller.current
    if (!element) return undefined
    const measure = (): void => setWindow([element.scrollTop, element.clientHeight])
    const observer = new ResizeObserver(measure)
    observer.observe(element)
    element.addEventListener('scroll', measure)
    return () => {
      observer.disconnect()
      element.removeEventListener('scroll', measure)
    }
  }, [])
  useEffect(() => {
    const element = scroller.current
    if (!element || reveal === undefined) return
    const rowTop = reveal * rowHeight
    element.scrollTop = Math.min(
      rowTop,
      Math.max(element.scrollTop, rowTop + rowHeight - element.clientHeight),
    )
  }, [reveal, rowHeight])
  const first = Math.min(count, Math.max(0, Math.floor(top / rowHeight) - SPARE_ROWS))
  const end = Math.min(count, Math.ceil((top + height) / rowHeight) + SPARE_ROWS)
  return (
    <div ref={scroller} className={`rows ${className}`} {...rest}>
      <div role="presentation" style={{ height: count * rowHeight, paddingTop: first * rowHeight }}>
        {Array.from({ length: Math.max(0, end - first) }, (_, row) => children(first + row))}
      </div>
    </div>
  )
}
