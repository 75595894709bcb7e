import { lstat } from 'node:fs/promises'
import { extname } from 'node:path'

const LONGEST_STEM = 60

/** A name that is one plain file on every system, whatever the project is called. */
export function safeFileName(name: string, extension: string): string {
  const plain = name.replace(/[\p{Cc}\\/:*?"<>|]/gu, ' ').replace(/^[.\s]+/, '')
  const stem = [...plain].slice(0, LONGEST_STEM).join('').trim() || 'Untitled'
  const isDevice = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem)
  return `${isDevice ? '_' : ''}${stem}.${extension}`
}

/** `path`, or `path` with a number if that is taken. */
export async function unusedPath(path: string): Promise<string> {
  const extension = extname(path)
  const stem = path.slice(0, path.length - extension.length)
  for (let number = 1; ; number++) {
    const candidate = number === 1 ? path : `${stem} ${number}${extension}`
    if (!(await lstat(candidate).catch(() => undefined))) return candidate
  }
}
