import { InputError } from '../model/input-error'

/** UTF-32 comes first, because its little-endian mark begins like that of UTF-16. */
const BYTE_ORDER_MARKS = [
  { mark: [0xff, 0xfe, 0, 0], encoding: 'utf-32le' },
  { mark: [0, 0, 0xfe, 0xff], encoding: 'utf-32be' },
  { mark: [0xef, 0xbb, 0xbf], encoding: 'utf-8' },
  { mark: [0xff, 0xfe], encoding: 'utf-16le' },
  { mark: [0xfe, 0xff], encoding: 'utf-16be' },
]

/** Without a mark, UTF-16 shows itself: plain letters leave every other byte zero. */
function encodingOf(bytes: Uint8Array): string {
  const marked = BYTE_ORDER_MARKS.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte))
  if (marked) return marked.encoding
  const head = bytes.subarray(0, 512)
  const [even, odd] = [0, 1].map((side) => head.filter((byte, k) => byte === 0 && k % 2 === side).length)
  if (odd > head.length / 4 && even < odd / 8) return 'utf-16le'
  return even > head.length / 4 && odd < even / 8 ? 'utf-16be' : 'utf-8'
}

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const pieces: string[] = []
  for (let start = 0; start < bytes.length; start += 4096) {
    const length = Math.ceil(Math.min(4096, bytes.length - start) / 4)
    const codes = Array.from({ length }, (_, k) => view.getUint32(start + 4 * k, isLittleEndian))
    pieces.push(String.fromCodePoint(...codes))
  }
  return pieces.join('')
}

/** The line, counted from 1, that holds this position. A line ends with LF, CR LF or CR. */
export function lineAt(text: string, position: number): number {
  let line = 1
  for (let at = 0; at < position; at++) {
    if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) line++
  }
  return line
}

function notUtf8(bytes: Uint8Array): InputError {
  if (bytes.subarray(0, 1024).includes(0)) return InputError.at('the file', 'is not text')
  const text = new TextDecoder().decode(bytes)
  return InputError.at(
    `line ${lineAt(text, text.indexOf('\uFFFD'))}`,
    'has a character that is not UTF-8; save the file as UTF-8',
  )
}

/**
 * Reads UTF-8, UTF-16 and UTF-32, and drops the byte-order mark. Other bytes are refused, unless the
 * caller names the legacy encoding to fall back on.
 */
export function decodeText(bytes: Uint8Array, fallbackEncoding?: string): string {
  const encoding = encodingOf(bytes)
  try {
    const text = encoding.startsWith('utf-32')
      ? decodeUtf32(bytes, encoding.endsWith('le'))
      : new TextDecoder(encoding, { fatal: true }).decode(bytes)
    return text.replace(/^\uFEFF+/, '')
  } catch {
    if (encoding !== 'utf-8')
      throw InputError.at('the file', `begins as ${encoding.toUpperCase()} text, but is damaged or cut short`)
    if (fallbackEncoding) return new TextDecoder(fallbackEncoding).decode(bytes)
    throw notUtf8(bytes)
  }
}
