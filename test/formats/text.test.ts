import { expect, test } from 'vitest'
import { decodeText } from '../../src/formats/text'

const TEXT = '{"name": "Größe 円 𝔭"}\r\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (letter: string) => letter.codePointAt(0)!).buffer)

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16 with a mark', utf16(`\uFEFF${TEXT}`)],
  ['big-endian UTF-16 with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16 without a mark', utf16(TEXT)],
  ['big-endian UTF-16 without a mark', utf16(TEXT).swap16()],
  ['UTF-32', utf32(`\uFEFF${TEXT}`)],
  ['big-endian UTF-32', utf32(`\uFEFF${TEXT}`).swap32()],
])('%s gives the same text', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT)
})

test('a legacy code page is refused with its line, unless it is named', () => {
  const bytes = Buffer.from('a\r\nb\r\nGröße', 'latin1')
  expect(() => decodeText(bytes)).toThrow('line 3 has a character that is not UTF-8; save the file as UTF-8')
  expect(decodeText(bytes, 'windows-1252')).toBe('a\r\nb\r\nGröße')
})

test('damaged and binary files are named as such', () => {
  expect(() => decodeText(utf16(`\uFEFF${TEXT}`).subarray(0, 9))).toThrow(
    /UTF-16LE text, but is damaged or cut short/,
  )
  expect(() => decodeText(Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13))).toThrow('the file is not text')
})
