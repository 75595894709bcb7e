import type { InputIssue } from '../model/input-error'

declare const content: unique symbol

/** A value as JSON text. Large documents travel so, as text passes the main process without being walked. */
export type Json<Value> = string & { readonly [content]: Value }

export const toJson = <Value>(value: Value): Json<Value> => JSON.stringify(value) as Json<Value>
export const fromJson = <Value>(text: Json<Value>): Value => JSON.parse(text) as Value

/** A message with its JSON texts read. */
export type Plain<Message> =
  Message extends Json<infer Value>
    ? Value
    : Message extends ArrayBufferView
      ? Message
      : Message extends object
        ? { [Key in keyof Message]: Plain<Message[Key]> }
        : Message

/** The fields that are `Json`, wherever they stand in a message. */
const JSON_FIELDS = new Set(['problem', 'preview', 'settings'])

function convertFields(message: unknown, convert: (field: never) => unknown): unknown {
  if (typeof message !== 'object' || message === null || ArrayBuffer.isView(message)) return message
  if (Array.isArray(message)) return message.map((entry) => convertFields(entry, convert))
  return Object.fromEntries(
    Object.entries(message).map(([key, field]) => [
      key,
      JSON_FIELDS.has(key) && field !== undefined ? convert(field as never) : convertFields(field, convert),
    ]),
  )
}

export const toWire = <Message>(plain: Plain<Message>): Message => convertFields(plain, toJson) as Message
export const fromWire = <Message>(message: Message): Plain<Message> =>
  convertFields(message, fromJson) as Plain<Message>

/** An error in a form that can pass between threads and processes. Its message is fit to show. */
export interface Failure {
  kind: 'input' | 'cancelled' | 'failed'
  message: string
  issues: InputIssue[]
}

export type Outcome<Value> = { value: Value; failure?: undefined } | { failure: Failure }

export class DesktopError extends Error implements Failure {
  override readonly name = 'DesktopError'

  constructor(
    readonly kind: Failure['kind'],
    message: string,
    readonly issues: InputIssue[] = [],
  ) {
    super(message)
  }
}

export function unwrap<Value>(outcome: Outcome<Value>): Value {
  if (!outcome.failure) return outcome.value
  const { kind, message, issues } = outcome.failure
  throw new DesktopError(kind, message, issues)
}
