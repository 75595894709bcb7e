export const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text)

export function joinBytes(pieces: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0))
  let offset = 0
  for (const piece of pieces) {
    bytes.set(piece, offset)
    offset += piece.length
  }
  return bytes
}

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

export function uint32s(values: number[], littleEndian: boolean): Uint8Array {
  const bytes = new Uint8Array(4 * values.length)
  values.forEach((value, index) => viewOf(bytes).setUint32(4 * index, value, littleEndian))
  return bytes
}

/** One character for each byte. */
export function asLatin1(bytes: Uint8Array): string {
  const PIECE = 8192
  let text = ''
  for (let start = 0; start < bytes.length; start += PIECE)
    text += String.fromCharCode.apply(null, bytes.subarray(start, start + PIECE) as unknown as number[])
  return text
}

export function fromLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length)
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index)
  return bytes
}

export const toBase64 = (bytes: Uint8Array): string => btoa(asLatin1(bytes))
export const fromBase64 = (text: string): Uint8Array => fromLatin1(atob(text))
