import { readFileSync } from 'node:fs'
import * as z from 'zod'
import { writeFileAtomically } from '../api/files'
import { theme } from '../ipc/payloads'

const WRITE_DELAY_MILLISECONDS = 500

const size = z.int().positive()
const schema = z.object({
  theme: theme.catch('system'),
  bounds: z.object({ x: z.int(), y: z.int(), width: size, height: size }).optional().catch(undefined),
  isMaximized: z.boolean().catch(false),
  /** Where the last file was opened or saved. */
  folder: z.string().optional().catch(undefined),
})

type Values = z.infer<typeof schema>

function read(file: string): Values {
  try {
    return schema.parse(JSON.parse(readFileSync(file, 'utf8')))
  } catch {
    return schema.parse({})
  }
}

/** Conveniences only: if they cannot be read or written, the defaults serve. */
export class Preferences {
  readonly values: Values
  private timer?: NodeJS.Timeout
  private written = Promise.resolve()

  constructor(private readonly file: string) {
    this.values = read(file)
  }

  update(changes: Partial<Values>): void {
    Object.assign(this.values, changes)
    clearTimeout(this.timer)
    this.timer = setTimeout(() => void this.flush(), WRITE_DELAY_MILLISECONDS)
  }

  flush(): Promise<void> {
    clearTimeout(this.timer)
    const write = (): Promise<void> => writeFileAtomically(this.file, JSON.stringify(this.values))
    return (this.written = this.written.then(write).catch(() => undefined))
  }
}
