import { InputError } from '../model/input-error'
import { decodeText } from './text'

export const WESTERN = 'windows-1252'
/** Bytes 0x80 to 0x9f of Windows-1252. Some versions of Node.js decode them as control characters. */
export const WESTERN_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** The standard name of a code page, if it is one that can be decoded. */
export function knownEncoding(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding
  } catch {
    return undefined
  }
}

/** Unicode if the bytes are that, and else the code page; `isLegacy` tells which. */
export function decodeEither(bytes: Uint8Array, codePage: string): { text: string; isLegacy: boolean } {
  const encoding = knownEncoding(codePage)
  if (!encoding) throw InputError.at('encoding', `"${codePage}" is not known; try one such as windows-1251`)
  try {
    return { text: decodeText(bytes), isLegacy: false }
  } catch {
    const text = decodeText(bytes, encoding)
    const mend = (character: string): string => WESTERN_EXTRAS[character.charCodeAt(0) - 0x80]
    return { text: encoding === WESTERN ? text.replace(/[\x80-\x9f]/g, mend) : text, isLegacy: true }
  }
}

export const assumedWestern = `Its text is not Unicode, so it was read as Western European (${WESTERN}). If names look wrong, name the encoding.`
